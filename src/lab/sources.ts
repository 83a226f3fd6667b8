/** The code of one lab: its own TypeScript files and those that they import, by their path under labs/. */
export interface LabSources {
  id: string;
  files: Record<string, string>;
}

/** The path under labs/ that a relative import in the file at `from` leads to. */
export function resolveImport(from: string, specifier: string): string | undefined {
  if (!specifier.startsWith('.')) return undefined;
  const parts = from.split('/').slice(0, -1);
  for (const part of specifier.split('/')) {
    if (part === '..' && parts.pop() === undefined) return undefined;
    if (part !== '..' && part !== '.') parts.push(part);
  }
  return `${parts.join('/').replace(/\.[jt]s$/, '')}.ts`;
}

const RELATIVE_IMPORT = /\b(?:from|import)\s+['"](\.[^'"]+)['"]/g;

/** The files at these paths and all that they import, as far as `read` finds them. Imports are sought in `code(text)`. */
export function withImports(
  paths: string[],
  read: (path: string, importer?: string) => string | undefined,
  code = (text: string): string => text,
): LabSources['files'] {
  const files: LabSources['files'] = {};
  const gather = (path: string | undefined, importer?: string): void => {
    const text = path && !Object.hasOwn(files, path) ? read(path, importer) : undefined;
    if (!path || text === undefined) return;
    files[path] = text;
    for (const [, specifier] of code(text).matchAll(RELATIVE_IMPORT))
      gather(resolveImport(path, specifier), path);
  };
  for (const path of paths) gather(path);
  return files;
}
