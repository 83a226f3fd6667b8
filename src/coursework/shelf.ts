import * as z from 'zod';
import { readVersioned } from './versioned';

export const SHELF_VERSION = 1;

const shelfSchema = z.object({
  version: z.literal(SHELF_VERSION),
  /** Differs for each set of files. */
  id: z.string(),
  label: z.string(),
  files: z.array(z.object({ name: z.string(), blob: z.instanceof(Blob) })),
  options: z.record(z.string(), z.string()),
});

/** The user's files as they were given, with the answers needed to read them. */
export type Shelf = z.infer<typeof shelfSchema>;

export function readShelf(stored: unknown): Shelf {
  return readVersioned(stored, shelfSchema, SHELF_VERSION, 'The stored data');
}
