import { extent } from '../../numerics/arrays';
import { describeKind, isList, toNumbers } from '../load/numbers';

/** Rounding leaves about this much of a result that should be zero, whatever the order of the sum. */
export const ROUNDING = 1e-3;

/** The first place where two results differ. */
export interface Difference {
  /** The place in the result, such as `[3].diagonal`. It is empty for the result as a whole. */
  path: string;
  got: unknown;
  expected: unknown;
  /** Says how the shapes differ, if they do. */
  shape?: string;
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !isList(value);
}

function magnitude(list: ArrayLike<unknown>): number {
  const [min, max] = extent(toNumbers(list) ?? []);
  return Math.max(0, -min, max);
}

/** Compares numbers, arrays and objects of them. Plain and typed arrays count as the same. */
export function firstDifference(
  got: unknown,
  expected: unknown,
  tolerance: number,
  path = '',
  scale = 0,
): Difference | undefined {
  const [gotKind, expectedKind] = [describeKind(got), describeKind(expected)];
  if (gotKind !== expectedKind)
    return { path, got, expected, shape: `${gotKind} where ${expectedKind} belongs` };
  if (typeof expected === 'number' && Number.isFinite(expected)) {
    const allowed = tolerance * Math.max(Math.abs(expected), scale, ROUNDING);
    return Math.abs((got as number) - expected) <= allowed ? undefined : { path, got, expected };
  }
  if (isList(expected)) {
    const largest = magnitude(expected);
    for (let i = 0; i < expected.length; i++) {
      const found = firstDifference((got as unknown[])[i], expected[i], tolerance, `${path}[${i}]`, largest);
      if (found) return found;
    }
    return undefined;
  }
  if (isRecord(expected)) {
    for (const [key, entry] of Object.entries(expected)) {
      const found = firstDifference((got as typeof expected)[key], entry, tolerance, `${path}.${key}`);
      if (found) return found;
    }
    return undefined;
  }
  const alike = Object.is(got ?? null, expected ?? null) || typeof expected === 'function';
  return alike ? undefined : { path, got, expected };
}

/** A deep copy with `change` applied to every number. Functions and instances of classes are shared. */
export function mapNumbers<Value>(value: Value, change: (number: number) => number): Value {
  if (typeof value === 'number') return change(value) as Value;
  if (isList(value))
    return (value as unknown as unknown[]).map((entry) => mapNumbers(entry, change)) as Value;
  if (!isRecord(value) || Object.getPrototypeOf(value) !== Object.prototype) return value;
  const entries = Object.entries(value).map(([key, entry]) => [key, mapNumbers(entry, change)]);
  return Object.fromEntries(entries) as Value;
}
