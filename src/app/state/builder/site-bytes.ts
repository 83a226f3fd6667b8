import { gzipSync } from 'fflate';
import { InputError } from '../../../common/input-error';
import { integrityOf } from '../../../course/site/site-file';
import { fetchSiteFile } from '../../services/site/course-files';

const GZIP_MARK = [0x1f, 0x8b];

/** A file of the builder's own site, as another site must hold it. `hash` is what the build recorded of it. */
export async function siteBytes(path: string, hash?: string): Promise<Uint8Array> {
  const response = await fetchSiteFile(path);
  const bytes = new Uint8Array(await response.arrayBuffer());
  // Hosts may change a data file's line ends, which readers do not mind. Some answer with a page for a missing file.
  const mustBeExact =
    path.startsWith('assets/') || response.headers.get('Content-Type')?.startsWith('text/html');
  if (hash && mustBeExact && integrityOf(bytes) !== hash)
    throw new InputError(
      `The host of this site has changed or lost ${path}. Reload the page, and try again.`,
    );
  // Some hosts tell the browser to unzip every .gz file, and the next such host would fail on one that is unzipped.
  const isUnzipped = path.endsWith('.gz') && !GZIP_MARK.every((byte, i) => bytes[i] === byte);
  return isUnzipped ? gzipSync(bytes, { mtime: 0 }) : bytes;
}
