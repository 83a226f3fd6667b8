// Data files that course.json names lie in the site as course/data/<n>/<name>, where n counts the paths given.

const FOLDER = /^course\/data\/\d+\//;

export function bundledPath(index: number, name: string): string {
  return `course/data/${index}/${name}`;
}

export function isBundled(path: string): boolean {
  return FOLDER.test(path);
}

const FETCHED = '.fetched-data';

/** Where a file that course.json gives by its address is kept, relative to course.json. It keeps the name in its address. */
function fetchedPath(url: string, sha256: string): string {
  const name = new URL(url).pathname
    .replace(/.*\//, '')
    .replaceAll('%20', ' ')
    .replace(/[^\w .+-]|^\./g, '_');
  return `${FETCHED}/${sha256}/${name || 'data'}`;
}

/** The path of an entry of `files` in course.json, which is a path itself or an address. */
export function pathOfEntry(entry: string | { url: string; sha256: string }): string {
  return typeof entry === 'string' ? entry : fetchedPath(entry.url, entry.sha256.toLowerCase());
}

export const isFetched = (path: string): boolean => path.startsWith(`${FETCHED}/`);

/** What a reader calls a built-in file: the same as if the user had given its file or folder. */
export function builtInName(path: string): string {
  return isBundled(path) ? path.replace(FOLDER, '') : path.slice(path.lastIndexOf('/') + 1);
}
