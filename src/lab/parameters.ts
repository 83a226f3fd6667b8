import { InputError } from '../common/input-error';
import { listed, suggestion } from '../common/words';
import type {
  LabDefinition,
  NumberParameter,
  Parameter,
  ParameterValue,
  ParameterValues,
  TableParameter,
} from './definition';

export const TABLE_ROWS = { min: 2, max: 200 };
const MAX_TEXT_LENGTH = 200;

type Parameterised = Pick<LabDefinition, 'parameters' | 'presets'>;

function numberProblem(limits: NumberParameter | TableParameter, value: unknown): string | undefined {
  if (typeof value !== 'number' || !Number.isFinite(value)) return 'must be a number';
  if ('integer' in limits && limits.integer && !Number.isInteger(value)) return 'must be a whole number';
  if (value >= limits.min && value <= limits.max) return undefined;
  return `must be from ${limits.min} to ${limits.max}${limits.unit ? ` ${limits.unit}` : ''}`;
}

function tableProblem(parameter: TableParameter, value: unknown): string | undefined {
  const names = Object.keys(parameter.default);
  const columns = names.map((name) => (value as Record<string, unknown> | null)?.[name]);
  if (!columns.every((column): column is unknown[] => Array.isArray(column))) {
    return `must have the columns ${listed(names)}, with semicolons between the rows`;
  }
  const rows = columns[0].length;
  if (columns.some((column) => column.length !== rows)) return 'must have columns of equal length';
  if (rows < TABLE_ROWS.min || rows > TABLE_ROWS.max) {
    return `must have from ${TABLE_ROWS.min} to ${TABLE_ROWS.max} rows`;
  }
  for (let row = 0; row < rows; row++) {
    for (const [index, column] of columns.entries()) {
      const problem = numberProblem(parameter, column[row]);
      if (problem) return `has an entry that ${problem}: ${names[index]} in row ${row + 1}`;
    }
  }
  return undefined;
}

/** Why a value will not do, as words to follow the parameter's name; undefined if it will. */
export function parameterProblem(parameter: Parameter, value: unknown): string | undefined {
  switch (parameter.kind) {
    case 'number':
      return value === null && parameter.default === null ? undefined : numberProblem(parameter, value);
    case 'choice':
      return typeof value === 'string' && Object.hasOwn(parameter.options, value)
        ? undefined
        : `must be ${listed(Object.keys(parameter.options), 'or')}`;
    case 'switch':
      return typeof value === 'boolean' ? undefined : 'must be true or false';
    case 'text':
      return typeof value === 'string' && value.length <= MAX_TEXT_LENGTH
        ? undefined
        : `must be text of at most ${MAX_TEXT_LENGTH} characters`;
    case 'table':
      return tableProblem(parameter, value);
  }
}

/** A typed number, or else the text itself, so that a refusal can quote it. */
export function readNumber(text: string): number | string {
  const plain = text.trim().replaceAll('−', '-');
  return /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(plain) ? Number(plain) : text;
}

/** Text as typed, turned into the parameter's type where it can be. `parameterProblem` judges the outcome. */
export function readParameter(parameter: Parameter, text: string): unknown {
  switch (parameter.kind) {
    case 'number':
      return parameter.default === null && /^(auto)?$/.test(text.trim()) ? null : readNumber(text);
    case 'switch':
      return text === 'true' || text === 'false' ? text === 'true' : text;
    case 'table': {
      const names = Object.keys(parameter.default);
      const lines = text.split(/[;\n]/).filter((line) => line.trim());
      const rows = lines.map((line) => line.trim().split(/[\s,]+/));
      if (rows.some((row) => row.length !== names.length)) return text;
      return Object.fromEntries(names.map((name, i) => [name, rows.map((row) => readNumber(row[i]))]));
    }
    default:
      return text;
  }
}

/** The entry of that name, or a refusal that suggests another. */
export function lookUp<Entry>(
  entries: Readonly<Record<string, Entry>> = {},
  name: string,
  what: string,
): Entry {
  if (Object.hasOwn(entries, name)) return entries[name];
  throw new InputError(`This lab has no ${what} "${name}". ${suggestion(name, Object.keys(entries))}`);
}

/** The defaults, then the preset, then the settings; all of them checked. */
export function resolveParameters(
  lab: Parameterised,
  settings: Readonly<Record<string, unknown>> = {},
  preset?: string,
): ParameterValues {
  const values: Record<string, ParameterValue> = {};
  for (const [name, parameter] of Object.entries(lab.parameters)) values[name] = parameter.default;
  const presetParams = preset === undefined ? {} : lookUp(lab.presets, preset, 'preset').params;
  for (const [name, value] of Object.entries({ ...presetParams, ...settings })) {
    const problem = parameterProblem(lookUp(lab.parameters, name, 'parameter'), value);
    const given = typeof value === 'object' ? '' : `, not ${JSON.stringify(value)}`;
    if (problem) throw new InputError(`The parameter ${name} ${problem}${given}.`);
    values[name] = value as ParameterValue;
  }
  return values;
}

/** Whether the parameters have all the values that a `when` names. */
export function holds(when: NonNullable<Parameter['when']>, params: ParameterValues): boolean {
  return Object.entries(when).every(([name, values]) =>
    [values].flat().some((value) => params[name] === value),
  );
}
