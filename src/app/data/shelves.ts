import { create } from 'zustand';
import { readShelf, SHELF_VERSION, type Shelf } from '../../coursework/shelf';
import type { ReadRequest } from '../../formats/data-cache';
import type { InputFile } from '../../formats/reader';
import type { DataKind } from '../../physics/data-kinds';
import { database } from '../storage/database';

export type Shelves = Partial<Record<string, Shelf>>;

interface ShelfState {
  shelves: Shelves;
  /** The ids of those that the browser would not store: they last until the page is closed. */
  unsaved: string[];
}

/** The user's data files, shared by all labs. */
export const useShelves = create<ShelfState>(() => ({ shelves: {}, unsaved: [] }));

function show(name: string, shelf: Shelf | undefined): void {
  useShelves.setState(({ shelves }) => ({ shelves: { ...shelves, [name]: shelf } }));
}

export function newShelf(files: InputFile[]): Shelf {
  const id = crypto.getRandomValues(new Uint32Array(2)).join('-');
  return { version: SHELF_VERSION, id, label: files[0].name, files, options: {} };
}

export function requestFor(
  { id, files, options }: Pick<Shelf, 'id' | 'files' | 'options'>,
  kind: DataKind,
): ReadRequest {
  return { key: JSON.stringify([id, kind, options]), kind, files, options };
}

/** Brings stored shelves into memory. One that cannot be read is left where it is, and counts as empty. */
export async function loadShelves(names: string[]): Promise<void> {
  const load = async (name: string): Promise<void> => {
    if (name in useShelves.getState().shelves) return;
    const stored = await (await database()).get('shelves', name);
    show(name, stored === undefined ? undefined : readShelf(stored));
  };
  await Promise.allSettled(names.map(load));
}

export async function putShelf(name: string, shelf: Shelf | undefined): Promise<void> {
  let kept = shelf;
  try {
    const db = await database();
    await (shelf ? db.put('shelves', shelf, name) : db.delete('shelves', name));
    // The files as given can no longer be read once they are changed or moved on disk. Stored copies can,
    // except in a private window, which stores only the way to them.
    if (shelf) kept = readShelf(await db.get('shelves', name));
  } catch {
    if (shelf) useShelves.setState(({ unsaved }) => ({ unsaved: [...unsaved, shelf.id] }));
  }
  show(name, kept);
}
