import * as z from 'zod';
import { InputError } from '../common/input-error';

/** Validates something stored under a format version. `what` names it in a refusal. */
export function readVersioned<Value>(
  stored: unknown,
  schema: z.ZodType<Value>,
  newest: number,
  what: string,
): Value {
  const version = (stored as { version?: unknown } | null)?.version;
  if (typeof version === 'number' && version > newest) {
    throw new InputError(
      `${what} comes from a newer Turbulence Lab (format ${version}; this one reads up to ${newest}). Open it there.`,
    );
  }
  const parsed = schema.safeParse(stored);
  if (parsed.success) return parsed.data;
  const [{ path, message }] = parsed.error.issues;
  const place = z.core.toDotPath(path).slice(0, 200) || 'the top';
  throw new InputError(`${what} is not valid at ${place}: ${message}.`);
}
