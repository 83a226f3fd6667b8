// The Python types of a task's arguments and result. TypeScript has one type for whole and real numbers, and
// takes others from the library, so they are read from the values in all of the task's cases.
import { isList } from '../runtime/load/numbers';
import { isIntegerArray, Real, shapeOf } from './python-data';

type Fields = Record<string, unknown>;

const isRecord = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !isList(value) && !(value instanceof Real);
const present = (values: unknown[]): unknown[] =>
  values.filter((value) => value !== undefined && value !== null);
const keysOf = (records: Fields[]): string[] => [...new Set(records.flatMap(Object.keys))];

/**
 * The values that an argument or a field of this name takes, each with its type in Python. Numbers are real unless
 * all are whole, and lists of whole numbers are made fit to index with. `reals` names the exceptions.
 */
export function typed(values: unknown[], name: string, reals: readonly string[]): unknown[] {
  const given = present(values);
  const isWhole = (value: unknown): boolean => !reals.includes(name) && value === ((value as number) | 0);
  if (given.every((value) => typeof value === 'number'))
    return given.every(isWhole)
      ? values
      : values.map((one) => (typeof one === 'number' ? new Real(one) : one));
  if (given.every((value) => Array.isArray(value) && value.every(isWhole)))
    return values.map((value) => value && Int32Array.from(value as number[]));
  if (given.every((value) => Array.isArray(value) && value.every(isRecord))) {
    const entries = typed(given.flat(), name, reals);
    return values.map((value) => value && entries.splice(0, (value as Fields[]).length));
  }
  if (!given.every(isRecord)) return values;
  const column = (key: string): unknown[] => values.map((value) => (value as Fields | undefined)?.[key]);
  const columns = keysOf(given).map((key) => [key, typed(column(key), key, reals)] as const);
  return values.map((value, i) => value && Object.fromEntries(columns.map(([key, all]) => [key, all[i]])));
}

/** `record` is the type of an object: a task is given a `Record`, and may return any `dict`. */
export function typeHint(values: unknown[], record: string): string {
  const given = present(values);
  if (given.length === 0) return 'None';
  if (given.every((value) => typeof value === 'number' || value instanceof Real))
    return given.every(Number.isInteger) ? 'int' : 'float';
  if (given.every((value) => typeof value === 'boolean')) return 'bool';
  if (given.every((value) => typeof value === 'string')) return 'str';
  if (given.every(isRecord)) return record;
  if (!given.every(isList)) return 'object';
  if (given.every(shapeOf)) return 'np.ndarray';
  const entries = given.flatMap((list) => Array.from(list));
  return `list[${typeHint(entries, record)}]`;
}

/** A type in words, with the fields of a record: `{z: array, cells: int, k: array[3, :]}`. */
export function typeWords(values: unknown[]): string {
  const given = present(values);
  const hint = typeHint(given, 'dict');
  if (hint === 'np.ndarray') {
    const shapes = given.map((value) => shapeOf(value) ?? []);
    const sizes = shapes[0].map((size, axis) => (shapes.every((one) => one[axis] === size) ? size : ':'));
    return `array${sizes.length > 1 ? `[${sizes.join(', ')}]` : ''}${given.every(isIntegerArray) ? ' of int' : ''}`;
  }
  if (hint.startsWith('list')) return `list of ${typeWords(given.flatMap((list) => Array.from(list as [])))}`;
  if (hint === 'str' && new Set(given).size < 5)
    return [...new Set(given)].map((one) => `'${one as string}'`).join(' or ');
  if (hint !== 'dict') return hint;
  const records = given as Fields[];
  const fields = keysOf(records).flatMap((key) => {
    const column = records.map((one) => one[key]);
    const { length } = present(column);
    return length > 0 ? `${key}${length < column.length ? ' (optional)' : ''}: ${typeWords(column)}` : [];
  });
  return `{${fields.join(', ')}}`;
}
