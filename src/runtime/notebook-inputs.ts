// What a notebook needs of a lab's code.
import { taskExamples, type TaskExamples } from './check/examples';
import type { Lab } from './load/lab';
import { inputExcerpts, type Excerpt } from './run/input-excerpt';
import type { Datasets } from './run/run';

export interface NotebookInputs {
  tasks: TaskExamples[];
  constants: Record<string, unknown>;
  excerpts: Record<string, Excerpt>;
}

/** `seed` draws the student's own cases, and `names` are those among which the script's constants are sought. */
export function notebookInputs(lab: Lab, data: Datasets, seed: number, names: string[]): NotebookInputs {
  return { tasks: taskExamples(lab, seed), constants: lab.constants(names), excerpts: inputExcerpts(data) };
}
