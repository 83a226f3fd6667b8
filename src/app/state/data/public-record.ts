import { InputError } from '../../../common/input-error';
import type { PublicRecord } from '../../../course/public-records';
import type { InputFile } from '../../../formats/files/reader';

/** A checksum in the form that `fetch` verifies. */
function integrityOf(sha256: string): string {
  const bytes = sha256.match(/../g)?.map((pair) => parseInt(pair, 16)) ?? [];
  return `sha256-${btoa(String.fromCharCode(...bytes))}`;
}

/** Fetches all of a public record's files, or none. The host is told nothing of the course or of the student. */
export async function fetchPublicRecord(
  { folder, files }: Pick<PublicRecord, 'folder' | 'files'>,
  signal: AbortSignal,
  onProgress: (fraction: number) => void,
): Promise<InputFile[]> {
  let done = 0;
  async function fetchFile([path, , sha256]: PublicRecord['files'][number]): Promise<InputFile> {
    const name = path.slice(path.lastIndexOf('/') + 1);
    try {
      const integrity = sha256 && integrityOf(sha256);
      const response = await fetch(folder + path, {
        signal,
        integrity,
        credentials: 'omit',
        referrerPolicy: 'no-referrer',
      });
      if (!response.ok) throw new Error(`status ${response.status}`);
      const blob = await response.blob();
      onProgress(++done / files.length);
      return { name, blob };
    } catch (cause) {
      // The browser does not say which of these it was.
      const causes = `could not be fetched in full${sha256 ? ', or failed their checksum' : ''}`;
      throw new InputError(`The data ${causes}. Nothing has changed. Check your connection, and try again.`, {
        cause,
      });
    }
  }
  return Promise.all(files.map(fetchFile));
}
