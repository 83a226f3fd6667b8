// Tells a notebook that is still as it was written from one that someone has worked in.
import * as z from 'zod';
import { fingerprint } from '../coursework/fingerprint';
import { NO_ANSWER, NO_SOLUTION } from '../coursework/notebook/format';

const notebookSchema = z.object({
  metadata: z.object({ turbulence_lab_blank: z.string().optional() }),
  // Jupyter saves a cell's source as a list of lines.
  cells: z.array(
    z.object({ source: z.union([z.string(), z.array(z.string()).transform((lines) => lines.join(''))]) }),
  ),
});

/** A notebook without answers carries this fingerprint of its cells. */
export function cellsFingerprint(cells: { source: string }[]): string {
  return fingerprint(JSON.stringify(cells.map(({ source }) => source)));
}

/** One without a fingerprint counts if Jupyter never saved it, which reorders its keys, and all its blanks are blank. */
function isBlank(text: string, sources: string[]): boolean {
  const isUnsolved = (source: string): boolean =>
    !/^def .*\ncheck\(/s.test(source) || source.includes(NO_SOLUTION);
  const isUnanswered = (source: string, i: number): boolean =>
    !sources[i - 1]?.startsWith('### ') || /^(##|def )/.test(source) || source === NO_ANSWER;
  return (
    text.startsWith('{\n "nbformat": 4,') &&
    text.includes('"id": "cell-0"') &&
    sources.every(isUnsolved) &&
    sources.every(isUnanswered)
  );
}

export function isUntouched(text: string): boolean {
  try {
    const { metadata, cells } = notebookSchema.parse(JSON.parse(text));
    const { turbulence_lab_blank: written } = metadata;
    return written === undefined
      ? isBlank(
          text,
          cells.map(({ source }) => source),
        )
      : written === cellsFingerprint(cells);
  } catch {
    return false;
  }
}
