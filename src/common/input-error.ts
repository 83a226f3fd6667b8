/**
 * A refusal of what the user gave. Its message names the place, the cause and the way out, and is shown
 * as it stands, without a stack trace.
 */
export class InputError extends Error {
  override name = 'InputError';
}

/** The message of anything thrown. */
export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
