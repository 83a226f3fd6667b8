import { createHash } from 'node:crypto';
import { statSync } from 'node:fs';
import type { SiteFile, StoredFile } from '../course/site/site-file';
import { onDisk, readBytes } from './disk';

export function bytesOf(file: SiteFile): Buffer<ArrayBuffer> {
  return 'text' in file ? Buffer.from(file.text) : readBytes(file.source);
}

export function sha256(content: string | Uint8Array, encoding: 'base64' | 'hex'): string {
  return createHash('sha256').update(content).digest(encoding);
}

const known = new Map<string, { state: string; hash: string }>();

/** A file on disk, with its hash. It is read again only once it has changed. */
export function storedAt(source: string): StoredFile {
  const { size, ctimeMs, mtimeMs } = onDisk(source, 'read', () => statSync(source));
  const state = [size, ctimeMs, mtimeMs].join();
  let entry = known.get(source);
  if (entry?.state !== state)
    known.set(source, (entry = { state, hash: `sha256-${sha256(readBytes(source), 'base64')}` }));
  return { source, hash: entry.hash };
}
