// Reads the cells of any notebook in nbformat 4. Of their outputs it keeps only pictures, errors and our records.
import * as z from 'zod';
import { InputError } from '../../common/input-error';
import { pictureSchema } from '../fields';
import { readVersioned } from '../versioned';
import { RECORD_TYPE, recordSchema, type CheckRecord } from './format';

const MAX_CELLS = 5000;
const PICTURE_TYPES = ['image/png', 'image/jpeg', 'image/webp'];

/** nbformat allows any text to be saved as a list of lines. */
const textSchema = z
  .union([z.string(), z.array(z.string())])
  .transform((text) => [text].flat().join('').replaceAll('\r\n', '\n'));

const bundleSchema = z.record(z.string(), z.unknown());

const notebookSchema = z.object({
  cells: z
    .array(
      z.object({
        cell_type: z.string(),
        // A later minor version may add kinds of cell and of output, which a reader must pass over.
        source: textSchema.default(''),
        attachments: z.record(z.string(), bundleSchema).nullish(),
        outputs: z
          .array(
            z.object({
              data: bundleSchema.optional().catch(undefined),
              ename: z.string().optional(),
              evalue: z.string().optional(),
            }),
          )
          .nullish(),
      }),
    )
    .max(MAX_CELLS),
});

export interface Cell {
  isCode: boolean;
  source: string;
  /** The pictures among its outputs, as data addresses. */
  pictures: string[];
  /** The pictures that are attached to a text cell, by name. */
  attachments: Map<string, string | undefined>;
  records: CheckRecord[];
  /** The exception that stopped it. */
  error?: string;
}

/** The address, if it holds a picture as pixels. */
export function asPicture(address: string): string | undefined {
  return pictureSchema.shape.image.safeParse(address.replace(/\s/g, '')).data;
}

function pictureIn(bundle: Record<string, unknown>): string | undefined {
  const type = PICTURE_TYPES.find((one) => one in bundle);
  const base64 = type && textSchema.safeParse(bundle[type]).data;
  return base64 && asPicture(`data:${type};base64,${base64}`);
}

export function readCells(name: string, text: string): Cell[] {
  if (/^\s*<(!doctype )?html/i.test(text.slice(0, 100)))
    throw new InputError(
      `${name} is a web page, not a notebook. Hand in the .ipynb file itself. To read a report that was returned to you, choose “Open a marked report” under “Your work”.`,
    );
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch {
    throw new InputError(`${name} is damaged or cut short. Save the notebook again, as an .ipynb file.`);
  }
  if ((json as { nbformat?: unknown } | null)?.nbformat !== 4)
    throw new InputError(`${name} is not a notebook in nbformat 4. Save it again from Jupyter or Colab.`);
  return readVersioned(json, notebookSchema, Infinity, name).cells.map((cell) => {
    const bundles = (cell.outputs ?? []).map(({ data }) => data ?? {});
    const error = cell.outputs?.find(({ ename }) => ename !== undefined);
    return {
      isCode: cell.cell_type === 'code',
      source: cell.source,
      pictures: bundles.flatMap((bundle) => pictureIn(bundle) || []),
      attachments: new Map(Object.entries(cell.attachments ?? {}).map(([key, one]) => [key, pictureIn(one)])),
      records: bundles.flatMap((bundle) => recordSchema.safeParse(bundle[RECORD_TYPE]).data ?? []),
      error: error && [error.ename, error.evalue].filter(Boolean).join(': ').slice(0, 300),
    };
  });
}
