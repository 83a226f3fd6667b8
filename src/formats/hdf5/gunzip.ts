import { gunzipSync } from 'fflate';
import type { InputFile } from '../reader';

/** The files, each gzipped one replaced by what it holds. */
export function unpack(files: InputFile[]): Promise<InputFile[]> {
  return Promise.all(
    files.map(async (file) => {
      if (!file.name.endsWith('.gz')) return file;
      const bytes = new Uint8Array(await file.blob.arrayBuffer());
      return {
        name: file.name.slice(0, -3),
        blob: new Blob([bytes[0] === 0x1f ? gunzipSync(bytes) : bytes]),
      };
    }),
  );
}
