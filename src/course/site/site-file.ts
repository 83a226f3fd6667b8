import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex } from '@noble/hashes/utils.js';
import { strToU8 } from 'fflate';

/** A file that exists already. `source` tells whoever gave it where to find it again. */
export interface StoredFile {
  source: string;
  /** In the form of subresource integrity. */
  hash: string;
}

export type SiteFile = { text: string } | StoredFile;

/** A site's files, by their path from its root. */
export type SiteFiles = Map<string, SiteFile>;

export const integrityOf = (bytes: Uint8Array): string =>
  `sha256-${btoa(String.fromCharCode(...sha256(bytes)))}`;

const known = new WeakMap<SiteFile, string>();

export function hashOf(file: SiteFile): string {
  if ('hash' in file) return file.hash;
  if (!known.has(file)) known.set(file, integrityOf(strToU8(file.text)));
  return known.get(file) as string;
}

export const shortHash = (content: string): string => bytesToHex(sha256(strToU8(content))).slice(0, 16);

/** Text as it can stand in HTML or XML. */
export function escapeMarkup(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** The entries in the order of their names, which is the same in every locale. */
export function sortedByName<Value>(
  entries: Iterable<readonly [string, Value]>,
): (readonly [string, Value])[] {
  return [...entries].sort(([a], [b]) => (a < b ? -1 : a > b ? 1 : 0));
}
