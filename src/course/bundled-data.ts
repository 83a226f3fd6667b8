// Data files that course.json names lie in the site as course/data/<n>/<name>, where n counts the paths given.

const FOLDER = /^course\/data\/\d+\//;

export function bundledPath(index: number, name: string): string {
  return `course/data/${index}/${name}`;
}

export function isBundled(path: string): boolean {
  return FOLDER.test(path);
}

/** What a reader calls a built-in file: the same as if the user had given its file or folder. */
export function builtInName(path: string): string {
  return isBundled(path) ? path.replace(FOLDER, '') : path.slice(path.lastIndexOf('/') + 1);
}
