import * as z from 'zod';
import { nameSchema, studentSchema, timeSchema, type Student } from './fields';
import { MEGABYTE, type FileFormat } from './file-format';

export const MAX_COMMENT_LENGTH = 2000;

const markSchema = z.object({
  student: studentSchema,
  lab: nameSchema,
  question: nameSchema,
  /** The fingerprint of the answer that was marked. */
  answer: nameSchema,
  points: z.number().min(0).optional(),
  comment: z.string().max(MAX_COMMENT_LENGTH),
  markedAt: timeSchema,
});

/** What an instructor made of one written answer. */
export type Mark = z.infer<typeof markSchema>;
/** By `markKey`. */
export type Marks = ReadonlyMap<string, Mark>;

export const MARKS: FileFormat<{ marks: Mark[] }> = {
  format: 'turbulence-lab/marks',
  version: 1,
  maxBytes: 50 * MEGABYTE,
  schema: z.object({ marks: z.array(markSchema).max(100_000) }),
  wayOut: 'Choose a file made with “Save the marks”.',
};

/** Text without the differences of case and spacing that come of typing it twice. */
export function folded(text: string): string {
  return text.normalize('NFKC').trim().replace(/\s+/g, ' ').toLowerCase();
}

/** The name counts as well as the ID, or a mistyped ID would replace someone else's work. */
export function studentKey({ name, id }: Student): string {
  return JSON.stringify([folded(id), folded(name)]);
}

export function markKey({ student, lab, question }: Pick<Mark, 'student' | 'lab' | 'question'>): string {
  return JSON.stringify([studentKey(student), lab, question]);
}
