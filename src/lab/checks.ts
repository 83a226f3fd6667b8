import type { Random } from '../numerics/random';

type AnyFunction = (...args: never[]) => unknown;

/** How to tell whether a task is right: call it on these inputs, and compare with the reference. */
export interface TaskCheck<Task extends AnyFunction> {
  /** Fixed argument lists, tried first. Make the first small enough to work out on paper. */
  examples: readonly Readonly<Parameters<Task>>[];
  /** A random argument list, so that the examples' answers cannot simply be written in. */
  generate: (random: Random) => Readonly<Parameters<Task>>;
  /** Known mistakes: what each would return, and what to say. A sign and a factor 2 need no entry. */
  mistakes?: readonly {
    message: string;
    result: (expected: ReturnType<Task>, ...args: Parameters<Task>) => ReturnType<Task>;
  }[];
  /** Functions of the library or of a script that would do the task's work for it, and why they are barred. */
  mayNotCall?: { names: readonly string[]; reason: string };
  /** An independent answer to use in place of the reference's, and its name: "finite differences". */
  oracle?: { name: string; result: (...args: Parameters<Task>) => ReturnType<Task> };
  /** Relative to each number, or in an array of numbers to the largest. The default is 1e-8. */
  tolerance?: number;
  /** Arguments and fields that are real numbers, though whole in every case. A notebook would make them `int`. */
  reals?: readonly string[];
}

/** The checks of a script, by the name of each task's function. */
export type Checks<Script> = {
  readonly [Name in keyof Script]?: Script[Name] extends AnyFunction ? TaskCheck<Script[Name]> : never;
};
