import * as z from 'zod';
import { taskReportSchema } from '../runtime/check/task-report';
import {
  answersSchema,
  byLab,
  byName,
  codeSchema,
  nameSchema,
  paramsSchema,
  MAX_STORED_PINS,
  pictureSchema,
  pinnedRunSchema,
  proseSchema,
  valuesSchema,
  studentSchema,
  timeSchema,
  type Student,
} from './fields';
import { MEGABYTE, type FileFormat } from './file-format';

const handedLabSchema = z.object({
  lab: nameSchema,
  code: codeSchema,
  params: paramsSchema,
  answers: answersSchema,
  /** The checks as the student's browser saw them. Marking never reads them. */
  reports: z.array(taskReportSchema).max(100),
  values: valuesSchema,
  /** The run's figures, and since format 3 the console's too. */
  figures: z.array(pictureSchema).max(80 + MAX_STORED_PINS),
  /** The tasks for which the reference's version made the values and figures. Since format 3. */
  tasksOnReference: z.array(nameSchema).max(100).optional(),
  /** The name of the run's data, by which it is told from its pins. Since format 2. */
  source: proseSchema.optional(),
  /** The runs that the figures compare this one with. Since format 2. */
  pins: z.array(pinnedRunSchema).max(MAX_STORED_PINS).optional(),
  /** The figures that the answers hold, by the ids that they name. Since format 2. */
  answerFigures: byName(pictureSchema).optional(),
  /** What the student's own data files are called, if the results come from them. */
  ownData: proseSchema.optional(),
  /** The warnings that came with the results. */
  warnings: z.array(proseSchema).max(200).optional(),
  /** Why there are no figures. */
  problem: proseSchema.optional(),
});

/** What a notebook shows of one task. */
const notebookTaskSchema = z.object({
  /** The seed of the cases that it was given, and the fingerprint of their check. */
  seed: z.number(),
  fingerprint: z.number(),
  /** Its cell. A task that is still a stub has none. */
  code: codeSchema.optional(),
  /** The recorded calls, as JSON, if they come from the code as it stands. Otherwise `fault` says why not. */
  results: z.string().optional(),
  fault: proseSchema.optional(),
  /** The notebook's other functions and constants that it uses. */
  uses: z.array(nameSchema).optional(),
  /** What to say of a later version, which was not checked, if these results are wrong. */
  later: proseSchema.optional(),
});

/** Only the reader of notebooks sets this field: it is dropped from a hand-in's file. */
const notebookLabSchema = handedLabSchema.extend({
  notebook: z
    .object({
      /** The seed of the ID with which the notebook was downloaded. */
      seed: z.number(),
      tasks: byName(notebookTaskSchema),
      /** A hash of the tasks with their results. */
      digest: z.string(),
      /** No check is recorded, so the hand-in's time is that of the download. */
      isUndated: z.boolean(),
      /** When its recorded checks were made. */
      times: z.array(z.number()).optional(),
    })
    .optional(),
});

export type NotebookTask = z.infer<typeof notebookTaskSchema>;
export type HandedLab = z.infer<typeof notebookLabSchema>;

export interface HandIn {
  /** The course's title. */
  course: string;
  student: Student;
  madeAt: number;
  labs: HandedLab[];
}

function handInSchema(labSchema: z.ZodType<HandedLab>): z.ZodType<HandIn> {
  return z.object({
    course: z.string().max(1000),
    student: studentSchema.refine(({ name, id }) => name.trim() && id.trim(), 'a name and an ID are needed'),
    madeAt: timeSchema,
    labs: byLab(labSchema).refine((labs) => labs.length > 0, 'there is no lab'),
  });
}

export const HAND_IN: FileFormat<HandIn> = {
  format: 'turbulence-lab/hand-in',
  version: 3,
  maxBytes: 50 * MEGABYTE,
  schema: handInSchema(handedLabSchema),
  wayOut: 'Ask for the file that “Hand in” saves.',
};

/** A notebook as the marking page keeps it, without the lab's text and data. */
export const NOTEBOOK_HAND_IN: FileFormat<HandIn> = { ...HAND_IN, schema: handInSchema(notebookLabSchema) };

/** The cell in which a notebook's task is written. */
export function notebookCode({ notebook }: HandedLab, task: string): string | undefined {
  return notebook?.tasks[task]?.code;
}

/** Whether a notebook lacks this question, because the lab has gained it since or because its cell was deleted. */
export function isMissingFromNotebook({ notebook, answers }: HandedLab, question: string): boolean {
  return notebook !== undefined && !Object.hasOwn(answers, question);
}

export function answerTo({ answers }: HandedLab, question: string): string {
  return Object.hasOwn(answers, question) ? answers[question] : '';
}

/** The ids of the questions that were answered, and that the lab no longer asks. */
export function strayAnswers(handed: HandedLab, questions: readonly string[]): string[] {
  return Object.keys(handed.answers).filter((id) => !questions.includes(id) && handed.answers[id].trim());
}
