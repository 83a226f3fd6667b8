import * as z from 'zod';
import { nameSchema, studentSchema, timeSchema, type Student } from '../fields';
import { MEGABYTE, type FileFormat } from '../file-format';
import { folded, foldedId } from '../folded';

export const MAX_COMMENT_LENGTH = 2000;
/** Starts the `question` of a mark that is given to a task. */
export const TASK = 'task:';

const points = z.number().min(0);
const itemText = z.string().max(1000);

const markSchema = z.object({
  student: studentSchema,
  lab: nameSchema,
  question: nameSchema,
  /** The fingerprint of the answer, or the code, that was marked. */
  answer: nameSchema,
  /** As typed. They stand in place of the ticked items' worth. */
  points: points.optional(),
  /** What the question was worth at the time. Since format 2, as is `ticked`. */
  outOf: points.optional(),
  /** The items of the rubric that the answer meets. */
  ticked: z.array(itemText).max(20).optional(),
  comment: z.string().max(MAX_COMMENT_LENGTH),
  markedAt: timeSchema,
});

/** What the marker has settled for more than one answer. */
const decisionSchema = z.discriminatedUnion('kind', [
  /** What each item of a question's rubric is worth. */
  z.object({
    kind: z.literal('rubric'),
    lab: nameSchema,
    question: nameSchema,
    items: z.array(z.object({ text: itemText, worth: points })).max(20),
    outOf: points,
    markedAt: timeSchema,
  }),
  /** Whether a disputed hand-in of a lab counts, by the key of its file. */
  z.object({
    kind: z.literal('choice'),
    lab: nameSchema,
    submission: nameSchema,
    counts: z.boolean(),
    markedAt: timeSchema,
  }),
  /** Who on the roster a name and an ID stand for. An empty `row` undoes it. */
  z.object({
    kind: z.literal('join'),
    student: studentSchema,
    row: z.string().max(1000),
    markedAt: timeSchema,
  }),
]);

/** What an instructor made of one written answer, or of one task. */
export type Mark = z.infer<typeof markSchema>;
export type Decision = z.infer<typeof decisionSchema>;
export type Rubric = Extract<Decision, { kind: 'rubric' }>;
/** By `markKey`. */
export type Marks = ReadonlyMap<string, Mark | Decision>;

export interface MarksFile {
  marks: Mark[];
  /** Since format 2. */
  decisions?: Decision[];
}

export const MARKS: FileFormat<MarksFile> = {
  format: 'turbulence-lab/marks',
  version: 2,
  maxBytes: 50 * MEGABYTE,
  schema: z.object({
    marks: z.array(markSchema).max(100_000),
    decisions: z.array(decisionSchema).max(100_000).optional(),
  }),
  wayOut: 'Choose a file made with “Save the marks”.',
};

export function marksFile(all: (Mark | Decision)[]): MarksFile {
  return {
    marks: all.filter((one): one is Mark => !('kind' in one)),
    decisions: all.filter((one) => 'kind' in one),
  };
}

/** The name counts as well as the ID, or a mistyped ID would replace someone else's work. */
export function studentKey({ name, id }: Student): string {
  return JSON.stringify([foldedId(id), folded(name)]);
}

type Subject =
  | Pick<Mark, 'student' | 'lab' | 'question'>
  | { kind: 'rubric'; lab: string; question: string }
  | { kind: 'choice'; lab: string; submission: string }
  | { kind: 'join'; student: Student };

export function markKey(of: Subject): string {
  if (!('kind' in of)) return JSON.stringify([studentKey(of.student), of.lab, of.question]);
  return JSON.stringify([
    of.kind,
    of.kind === 'join'
      ? studentKey(of.student)
      : [of.lab, of.kind === 'rubric' ? of.question : of.submission],
  ]);
}

export function decisionOn<Of extends Extract<Subject, { kind: string }>>(
  of: Of,
  marks: Marks,
): Extract<Decision, { kind: Of['kind'] }> | undefined {
  return marks.get(markKey(of)) as Extract<Decision, { kind: Of['kind'] }> | undefined;
}
