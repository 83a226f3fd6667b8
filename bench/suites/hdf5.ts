import { join } from 'node:path';
import { inputFiles } from '../../src/cli/disk';
import { readData } from '../../src/formats/readers';
import { linspace, tabulate } from '../../src/numerics/arrays';
import { seededRandom } from '../../src/numerics/random';
import { sum } from '../../src/numerics/statistics';
import { FLOW_VARIABLES } from '../../src/physics/afid/run';
import { afidFiles } from '../../src/physics/afid/run-files';
import { bestTime, pythonPeer, ratio, type Suite } from '../measure';
import { withFiles } from '../scratch';

const [SAMPLES, CELLS] = [376, 256];

const suite: Suite = () => {
  const random = seededRandom(1);
  const profiles = (): Float64Array[] =>
    Array.from({ length: SAMPLES }, () => tabulate(CELLS, () => random.uniform()));
  const files = afidFiles({
    label: 'Random numbers',
    settings: { NYM: 8, NZM: 8, YLEN: 1, ZLEN: 1, TOUT: 1, RAYT: 1e6, PRAT: 1 },
    xc: linspace(0, 1, CELLS + 1),
    xm: tabulate(CELLS, (k) => (k + 0.5) / CELLS),
    means: Object.fromEntries(FLOW_VARIABLES.map((name) => [name, profiles()])),
  });

  return withFiles(files, async (folder) => {
    let total = 0;
    const open = async (): Promise<void> => {
      const { data } = await readData('afid-run', inputFiles(folder));
      total = sum(Object.values(data.means).flatMap((history) => history.profiles.map(sum)));
    };
    const first = await bestTime(open, 1);
    const best = await bestTime(open);
    const peer = pythonPeer<{ time: number; sum: number }>('open_means.py', join(folder, 'means.h5'));
    if (Math.abs(total / peer.sum - 1) > 1e-12)
      throw new Error('h5py reads other numbers from the same file.');
    const work = `Open a means.h5 of ${(SAMPLES * FLOW_VARIABLES.length).toLocaleString('en-US')} data sets`;
    return [
      ratio(work, best, 'h5py', peer.time, 2),
      ratio('The same, the first time', first, 'h5py', peer.time, 2),
    ];
  });
};

export default suite;
