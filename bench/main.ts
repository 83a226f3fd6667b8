// `npm run bench [-- NAME…]` runs the suites in bench/suites whose names contain one of the words given.
import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { align } from '../src/cli/report';
import type { Suite } from './measure';

const folder = new URL('suites/', import.meta.url);
const wanted = process.argv.slice(2);
const names = readdirSync(folder).filter(
  (name) => wanted.length === 0 || wanted.some((word) => name.includes(word)),
);

console.log(`${cpus()[0].model}, ${cpus().length} cores, Node ${process.version}`);
for (const name of names.sort()) {
  const { default: suite } = (await import(new URL(name, folder).href)) as { default: Suite };
  const rows = (await suite()).map(({ work, measured, target, met }) => [
    work,
    measured,
    target,
    met ? 'met' : 'MISSED',
  ]);
  console.log(`\n${name.replace(/\.ts$/, '')}\n${align(rows, 'left').join('\n')}`);
}
