import ts from 'typescript';
import { expect, test } from 'vitest';
import { bundleOf, course } from '../../../../test/labs';
import { filesForTypes } from './files-for-types';

test('no starter has an error by the types that the editor is given', () => {
  const bundles = course.labIds.map((id) => bundleOf(id));
  const starters = Object.fromEntries(bundles.map(({ id, starter }) => [`labs/${id}/script.ts`, starter]));
  const files = Object.assign({}, ...bundles.map(filesForTypes), starters);
  const options = { strict: true, lib: ['lib.es2023.d.ts'], types: [], module: ts.ModuleKind.Preserve };
  const host = ts.createCompilerHost(options);
  const read = (path) => (path.includes('/typescript/lib/') ? ts.sys.readFile(path) : files[path.slice(1)]);
  Object.assign(host, {
    readFile: read,
    fileExists: (path) => read(path) !== undefined,
    directoryExists: () => true,
    realpath: (path) => path,
  });
  const roots = Object.keys(starters).map((path) => `/${path}`);
  const program = ts.createProgram([...roots, '/globals.d.ts'], options, host);
  const errors = roots.flatMap((path) =>
    program
      .getSemanticDiagnostics(program.getSourceFile(path))
      .map(({ messageText }) => `${path}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`),
  );
  expect(errors).toEqual([]);
});
