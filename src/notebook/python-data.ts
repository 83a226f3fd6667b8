// Values as Python reads them: small ones as literals, and large ones packed for `unpack` in helpers.py.
import { strFromU8, strToU8, zlibSync } from 'fflate';
import { isList } from '../runtime/load/numbers';

export const base64 = (bytes: Uint8Array): string => btoa(strFromU8(bytes, true));

const isNumbers = (value: unknown): value is ArrayLike<number> =>
  isList(value) &&
  (ArrayBuffer.isView(value) ||
    (value.length > 0 && Array.from(value).every((one) => typeof one === 'number')));

/** Arrays of numbers become numpy's, and rows of equal length a matrix. */
function forPython(_key: string, value: unknown): unknown {
  if (typeof value === 'number' && !Number.isFinite(value)) return { number: String(value) };
  if (ArrayBuffer.isView(value) && !(value instanceof Float64Array || value instanceof Float32Array))
    return { integers: Array.from(value as Int32Array).join() };
  if (isNumbers(value)) return { float64: base64(new Uint8Array(Float64Array.from(value).buffer)) };
  const isMatrix =
    Array.isArray(value) &&
    value.length > 0 &&
    value.every((row) => isNumbers(row) && row.length === (value[0] as number[]).length);
  return isMatrix ? { matrix: { ...value } } : value;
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

const KEYWORDS =
  /^(and|as|assert|def|del|elif|except|from|global|is|lambda|nonlocal|not|or|pass|raise|None|True|False|check|draw|np|plt)$/;

export function pythonName(name: string): string {
  return KEYWORDS.test(name) ? `${name}_` : name.replaceAll('$', '_');
}
