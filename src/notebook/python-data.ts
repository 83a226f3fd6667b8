// Values as Python reads them: small ones as literals, and large ones packed for `unpack` in helpers.py.
import { strFromU8, strToU8, zlibSync } from 'fflate';
import { isList } from '../runtime/load/numbers';

export const base64 = (bytes: Uint8Array): string => btoa(strFromU8(bytes, true));

/** A number that Python gets as numpy's float, even if it is whole. Like a script's, it can be divided by zero. */
export class Real {
  constructor(readonly value: number) {}
}

/** The shape of a number, or of nested arrays of numbers that are not ragged. */
export function shapeOf(value: unknown): number[] | undefined {
  if (typeof value === 'number') return [];
  if (!isList(value)) return undefined;
  if (!Array.isArray(value) || value.every((entry) => typeof entry === 'number')) return [value.length];
  const [first, ...others] = value.map(shapeOf);
  return first && others.every((shape) => shape?.join() === first.join())
    ? [value.length, ...first]
    : undefined;
}

export const isIntegerArray = (value: unknown): boolean =>
  ArrayBuffer.isView(value) && !(value instanceof Float64Array || value instanceof Float32Array);

function flattened(value: unknown): number[] {
  return isList(value) ? Array.from(value).flatMap(flattened) : [value as number];
}

/** Arrays of numbers become numpy's. */
function forPython(_key: string, value: unknown): unknown {
  if (value instanceof Real) return { number: String(value.value) };
  if (typeof value === 'number') return Number.isFinite(value) ? value : { number: String(value) };
  const shape = shapeOf(value);
  if (!shape) return value;
  const numbers = ArrayBuffer.isView(value) ? (value as Float64Array) : flattened(value);
  const [Stored, stored] = value instanceof Float32Array ? [Float32Array, '<f4'] : [Float64Array, '<f8'];
  const bytes = base64(new Uint8Array(new Stored(numbers).buffer));
  return { ndarray: bytes, stored, type: isIntegerArray(value) ? 'int' : 'float', shape: shape.join() };
}

export function packed(value: unknown): string {
  return `"${base64(zlibSync(strToU8(JSON.stringify(value, forPython))))}"`;
}

export function literal(value: unknown): string {
  if (value === null || value === undefined) return 'None';
  if (typeof value === 'boolean') return value ? 'True' : 'False';
  if (typeof value === 'number') return Number.isFinite(value) ? String(value) : `float("${value}")`;
  if (isList(value)) return `[${Array.from(value, literal).join(', ')}]`;
  if (typeof value !== 'object') return JSON.stringify(value);
  return `{${Object.entries(value)
    .map(([key, entry]) => `${literal(key)}: ${literal(entry)}`)
    .join(', ')}}`;
}
