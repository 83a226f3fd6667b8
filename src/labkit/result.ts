import * as z from 'zod';
import type { Download } from './definition';
import { ScriptError } from './failure';
import type { Figure } from './figure';
import { figureSchema } from './figure-schema';

/** About 130 MB of numbers: beyond that a laptop's tab stalls while it takes them in. */
export const MAX_RESULT_NUMBERS = 16_000_000;
export const MAX_WARNINGS = 50;

/** In a column of numbers, NaN is a missing one. */
export type ResultTable = Record<string, Float64Array | string[]>;

/** What a run comes to: plain data, ready for the page or the terminal. */
export interface Result {
  values: Record<string, number | boolean | string | null>;
  tables: Record<string, ResultTable>;
  figures: Figure[];
  warnings: string[];
  choices: Record<string, string[]>;
  downloads: Omit<Download, 'files'>[];
  /** The tasks that ran on the reference's version. */
  handedOver: string[];
}

const name = z.string().max(200);

function named<Entry extends z.ZodType>(
  entry: Entry,
  most: number,
): z.ZodType<Record<string, z.output<Entry>>> {
  return z
    .record(name, entry)
    .refine((entries) => Object.keys(entries).length <= most, `over ${most} entries`);
}

const resultSchema = z.object({
  values: named(z.union([z.number(), z.boolean(), z.string().max(2000), z.null()]), 500),
  tables: named(named(z.union([z.instanceof(Float64Array), z.array(name)]), 500), 50),
  figures: z
    .array(figureSchema)
    .max(80)
    .refine((all) => new Set(all.map(({ id }) => id)).size === all.length, 'two figures have the same id'),
  warnings: z.array(z.string().max(2000)).max(2 * MAX_WARNINGS),
  choices: named(z.array(name).max(2000), 50),
  downloads: z
    .array(z.object({ label: name, sendTo: z.object({ lab: name, role: name }).optional() }))
    .max(20),
  handedOver: z.array(name).max(100),
});

function countNumbers(node: unknown, seen: Set<unknown>): number {
  if (typeof node !== 'object' || node === null) return 1;
  if (seen.has(node)) return 0;
  seen.add(node);
  if (ArrayBuffer.isView(node)) return node.byteLength / 8;
  const children: unknown[] = Array.isArray(node) ? node : Object.values(node);
  if (children.length > MAX_RESULT_NUMBERS) return children.length;
  return children.reduce<number>((total, child) => total + countNumbers(child, seen), 0);
}

/** Checks the shape and the size of a result. Whoever receives one from a script must call this. */
export function parseResult(candidate: unknown): Result {
  if (countNumbers(candidate, new Set()) > MAX_RESULT_NUMBERS) {
    const limit = MAX_RESULT_NUMBERS.toLocaleString('en-US');
    throw new ScriptError({ message: `The result holds more than ${limit} numbers. Return fewer.` });
  }
  const parsed = resultSchema.safeParse(candidate);
  if (parsed.success) return parsed.data;
  const [{ path, message }] = parsed.error.issues;
  throw new ScriptError({
    message: `The result has the wrong shape at ${z.core.toDotPath(path)}: ${message}.`,
  });
}
