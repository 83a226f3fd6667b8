// The parts that the formats share, each with its limit.
import * as z from 'zod';
import type { ParameterValues } from '../lab/definition';

export const MAX_CODE_LENGTH = 200_000;
export const MAX_ANSWER_LENGTH = 20_000;
export const MAX_NAME_LENGTH = 200;
const MAX_LABS = 200;
const MAX_ENTRIES = 200;
const LATEST_DATE = 8.64e15;

export const nameSchema = z.string().max(MAX_NAME_LENGTH);
export const codeSchema = z.string().max(MAX_CODE_LENGTH);

/** Milliseconds since 1970. */
export const timeSchema = z.number().min(0).max(LATEST_DATE);

export function byName<Entry extends z.ZodType>(entry: Entry): z.ZodType<Record<string, z.output<Entry>>> {
  return z
    .record(nameSchema, entry)
    .refine((entries) => Object.keys(entries).length <= MAX_ENTRIES, `over ${MAX_ENTRIES} entries`);
}

/** Parameter values by name. Each is checked against its lab when it is used. */
export const paramsSchema: z.ZodType<ParameterValues> = byName(
  z.union([z.number(), z.boolean(), z.null(), nameSchema, byName(z.array(z.number()).max(MAX_ENTRIES))]),
);

export const answersSchema = byName(z.string().max(MAX_ANSWER_LENGTH));

export const MAX_PROSE_LENGTH = 4000;
export const proseSchema = z.string().max(MAX_PROSE_LENGTH);
export const valuesSchema = byName(z.union([z.number(), z.boolean(), proseSchema, z.null()]));

/** A figure as pixels, held in the file itself: nothing that could run, and no address to fetch. */
export const pictureSchema = z.object({
  title: proseSchema,
  description: proseSchema,
  image: z
    .string()
    .refine(
      (url) =>
        /^data:image\/(png|jpeg|webp);base64,/.test(url) && !/[^\w+/=]/.test(url.slice(url.indexOf(',') + 1)),
      'a figure must be a PNG, JPEG or WebP picture',
    ),
});
export type Picture = z.infer<typeof pictureSchema>;

/** The settings of a pinned run, its values, and the name of its data. */
export const pinnedRunSchema = z.object({
  params: paramsSchema,
  values: valuesSchema,
  source: proseSchema.optional(),
  /** Set if the run was of a shared link's code. Since format 3. */
  isFromLink: z.boolean().optional(),
});
export type PinnedRun = z.infer<typeof pinnedRunSchema>;
/** The page adds pins up to a far lower limit, but tabs and backups bring theirs together, and none is dropped. */
export const MAX_STORED_PINS = 100;

/** A stored file. Safari's private windows cannot store a Blob, and are given its bytes. */
export const blobSchema = z.union([
  z.instanceof(Blob),
  z.instanceof(ArrayBuffer).transform((bytes) => new Blob([bytes])),
]);

export const studentSchema = z.object({ name: nameSchema, id: nameSchema });
export type Student = z.infer<typeof studentSchema>;

/** A list with at most one entry for each lab. */
export function byLab<Entry extends z.ZodType<{ lab: string }>>(entry: Entry): z.ZodType<z.output<Entry>[]> {
  return z
    .array(entry)
    .max(MAX_LABS)
    .refine((all) => new Set(all.map(({ lab }) => lab)).size === all.length, 'a lab is listed twice');
}
