import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { writeFile } from '../src/cli/disk';
import type { LabFile } from '../src/common/file-content';
import { encodeLabFile } from '../src/formats/lab-file';

/** Keeps these files in a temporary folder for as long as `use` runs. */
export async function withFiles<Value>(
  files: LabFile[],
  use: (folder: string) => Promise<Value>,
): Promise<Value> {
  const folder = mkdtempSync(join(tmpdir(), 'turbulence-lab-'));
  try {
    for (const file of files) writeFile(join(folder, file.name), await encodeLabFile(file));
    return await use(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
