// What the exporter writes into a notebook for the marker to find again. All of it lies in the cells' sources and
// outputs, since nbformat lets an editor drop any metadata.
import * as z from 'zod';
import { byName, nameSchema, studentSchema, timeSchema } from '../fields';
import { fingerprint } from '../fingerprint';
import { foldedId } from '../folded';

export const NOTEBOOK_VERSION = 1;

/** The first words of each code cell that is folded away. Colab shows what follows `@title` in the code's place. */
export const FOLDED_START = '#@title Turbulence Lab:';
export const isFolded = (source: string): boolean => /^# ?@title Turbulence Lab:/.test(source);

/** A comment in a folded cell, which goes on with the header as JSON. */
export const HEADER_START = '# turbulence-lab/notebook ';

export const headerSchema = z.object({
  version: z.literal(NOTEBOOK_VERSION),
  course: z.string().max(1000),
  lab: nameSchema,
  /** A notebook that is only for practice has no student. */
  student: studentSchema.optional(),
  madeAt: timeSchema,
  /** The fingerprint of each task's check. */
  checks: byName(z.number()),
});
export type Header = z.infer<typeof headerSchema>;

/** The type of the output in which `check`, in checking.py, records a task's results. */
export const RECORD_TYPE = 'application/vnd.turbulence-lab.check+json';

export const MAX_SOURCES = 50;

export const recordSchema = z.object({
  task: nameSchema,
  seed: z.number(),
  fingerprint: z.number(),
  time: timeSchema,
  /** The name and the source of the function that was checked, and then of all that it uses in the notebook. */
  sources: z.array(z.tuple([nameSchema, z.string()])).max(MAX_SOURCES),
  /** The calls, as JSON. A function that is still a stub made none. */
  results: z.string().optional(),
});
export type CheckRecord = z.infer<typeof recordSchema>;

/** Every text cell of the lab's own ends with one of these comments. An answer reaches from its mark to the next. */
export const TEXT_MARK = '<!-- turbulence-lab: text -->';
export const answerMark = (id: string): string => `<!-- turbulence-lab: the answer to ${id} follows -->`;
export const MARK = /<!-- turbulence-lab: (?:text|the answer to ([\w-]{1,200}) follows) -->/;

export const NO_ANSWER = '*Your answer.*';
export const NO_SOLUTION = 'raise NotImplementedError';

/** The cell that draws one of the lab's own figures, which is no picture of the student's. */
export const figureCode = (id: string): string => `ax = draw(figures[${JSON.stringify(id)}])\nplt.show()`;
export const FIGURE_CODE = /^ax = draw\(figures\["[^\n]*"\]\)\nplt\.show\(\)\s*$/;

/** The seed of a student's own cases in a lab. */
export function notebookSeed(lab: string, studentId: string): number {
  return parseInt(fingerprint(fingerprint(`notebook ${lab} ${foldedId(studentId)}`)).slice(0, 8), 16) | 0;
}

const TAKEN =
  /^(and|as|assert|async|def|del|elif|except|from|global|is|lambda|nonlocal|not|or|pass|raise|None|True|False|check|draw|np|plt)$/;

/** A name of the script as a notebook spells it. */
export function pythonName(name: string): string {
  return TAKEN.test(name) ? `${name}_` : name.replaceAll('$', '_');
}
