// `npm run datasets [-- NAME…]` makes the files in public/data. A channel's run can be stopped, and goes on where it was.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { encodeLabFile } from '../../src/formats/lab-file';
import type { LabFile } from '../../src/common/file-content';
import { boxFiles, tracersModule } from './box';
import { LES_DATASETS } from './large-eddy';
import { DNS_DATASETS } from './runs';
import { simulate } from './simulate';

const root = fileURLToPath(new URL('../..', import.meta.url));
const DATASETS = {
  ...DNS_DATASETS,
  ...LES_DATASETS,
  box(): LabFile[] {
    const { snapshot, tracers } = boxFiles();
    writeFileSync(join(root, 'labs', 'dispersion', 'box-run.ts'), tracersModule(tracers));
    return [snapshot];
  },
};
const checkpoints = join(root, '.checkpoints');

const known = Object.keys(DATASETS);
const wanted = process.argv.length > 2 ? process.argv.slice(2) : known;
const unknown = wanted.find((name) => !known.includes(name));
if (unknown !== undefined) {
  console.error(`There is no data set "${unknown}". Choose from ${known.join(', ')}.`);
  process.exit(1);
}

for (const [name, make] of Object.entries(DATASETS)) {
  if (!wanted.includes(name)) continue;
  for (const file of make((simulation, start) => simulate(simulation, start, checkpoints, console.log))) {
    const path = join(root, 'public', 'data', file.name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, await encodeLabFile(file));
    console.log(`Wrote public/data/${file.name}`);
  }
}
