import { InputError } from '../../common/input-error';
import { framesOf } from './stack';

/** The path under which the code in the code pane runs. */
export const OWN_SCRIPT = 'script.ts';

const MAX_MESSAGE_LENGTH = 2000;

export const OUT_OF_MEMORY =
  'The script ran out of memory. Look for an array that is too large or grows without end.';

export const ENDLESS_LOOP = 'This looks like a loop that never ends';

export const ARRAY_ARITHMETIC =
  'Arithmetic does not act on whole arrays, as it does in numpy and MATLAB. Go entry by entry, in a loop or with a.map((x, i) => x * b[i]).';

export function silenceMessage(seconds: number): string {
  return `The script was stopped after ${seconds} s without a sign of progress. Look for a loop that never ends, or an array that grows without end. A long calculation should call progress(fraction) as it goes.`;
}

/** Why a run gave no result, and where in the code if the code is to blame. */
export interface Failure {
  message: string;
  file?: string;
  line?: number;
  /** A loop at that line was stopped. */
  isEndless?: boolean;
}

/** A fault in a script that is already put into words. */
export class ScriptError extends Error {
  override name = 'ScriptError';
  constructor(readonly failure: Failure) {
    super(failureText(failure));
  }
}

/** One line that says it all. */
export function failureText({ message, file, line }: Failure): string {
  const place = [file, line && `line ${line}`].filter(Boolean).join(', ');
  return place ? `${place}: ${message}` : message;
}

function placeOf(error: Error): Pick<Failure, 'file' | 'line'> {
  const frames = framesOf(error);
  // A fault deep in the library is best explained by the line of one's own code that led there.
  return frames.find(({ file }) => file === OWN_SCRIPT) ?? frames.at(0) ?? {};
}

function causeOf(error: Error): string {
  if (/call stack|too much recursion/i.test(error.message)) {
    return 'A function calls itself without end. Give the recursion a case that stops it.';
  }
  if (/allocation failed|out of memory/i.test(error.message)) return OUT_OF_MEMORY;
  return `${error.name}: ${error.message}`;
}

/** Puts anything that a script throws into words. */
export function describeFailure(error: unknown): Failure {
  let failure: Failure;
  if (error instanceof ScriptError) failure = error.failure;
  else if (error instanceof InputError) failure = { message: error.message };
  else if (error instanceof Error) failure = { message: causeOf(error), ...placeOf(error) };
  else failure = { message: `The script threw ${typeof error === 'string' ? `"${error}"` : 'a non-error'}.` };
  return { ...failure, message: failure.message.slice(0, MAX_MESSAGE_LENGTH) };
}

export type Outcome<Value> = { value: Value } | { failure: Failure };

export function attempt<Value>(action: () => Value): Outcome<Value> {
  try {
    return { value: action() };
  } catch (error) {
    return { failure: describeFailure(error) };
  }
}
