// Compiles the AssemblyScript under kernels/ into TypeScript modules that hold the WebAssembly and its types.
// This file is plain JavaScript because tsx would spend twenty seconds parsing the compiler.
import { Buffer } from 'node:buffer';
import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import asc from 'assemblyscript/asc';
import binaryen from 'assemblyscript/binaryen';

const MODULES = {
  'kernels/numerics/index.ts': 'src/numerics/kernels.generated.ts',
  'kernels/box/index.ts': 'src/physics/box/kernels.generated.ts',
  'kernels/channel/index.ts': 'src/physics/channel/kernels.generated.ts',
  'kernels/structure/index.ts': 'src/physics/structure/kernels.generated.ts',
};
// Warning 112 is about passing pairs to JavaScript, which no kernel does.
const FLAGS =
  '-O3 --enable simd --runtime stub --noAssert --importMemory --noExportMemory --bindings raw --disableWarning 112';
/** Helpers up to this size are copied into their callers, so that no inner loop makes a call. */
const INLINE_SIZE = 400;

const root = new URL('..', import.meta.url);
asc.libraryFiles.vector = readFileSync(new URL('kernels/operators.ts', root), 'utf8');

async function compile(entry) {
  const output = new Map();
  const { error } = await asc.main(
    [entry, '--baseDir', fileURLToPath(root), '--outFile', 'kernels.wasm', ...FLAGS.split(' ')],
    { stderr: process.stderr, writeFile: (name, contents) => void output.set(name, contents) },
  );
  if (error) throw error;
  return {
    binary: output.get('kernels.wasm'),
    declarations: output.get('kernels.d.ts'),
  };
}

function inlined(binary) {
  const module = binaryen.readBinary(binary);
  module.setFeatures(binaryen.Features.All);
  binaryen.setAlwaysInlineMaxSize(INLINE_SIZE);
  module.runPasses(['inlining-optimizing', 'remove-unused-module-elements']);
  return module.emitBinary();
}

for (const [entry, target] of Object.entries(MODULES)) {
  const { binary, declarations } = await compile(entry);
  const signatures = [...declarations.matchAll(/^ +export function (\w+)(\(.*\)): (\w+);/gm)];
  const lines = [
    `// Made from ${entry} by \`npm run build:kernels\`.`,
    'export interface Kernels {',
    ...signatures.map(([, name, parameters, result]) => `  ${name}: ${parameters} => ${result};`),
    '}',
    `export const BINARY: string = '${Buffer.from(inlined(binary)).toString('base64')}';`,
  ];
  writeFileSync(new URL(target, root), lines.join('\n') + '\n');
}
