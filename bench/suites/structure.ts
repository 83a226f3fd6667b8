import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { openCourse } from '../../src/cli/open-course';
import { PACKAGE_ROOT } from '../../src/cli/package-root';
import { Lab } from '../../src/runtime/load/lab';
import { runLab } from '../../src/runtime/run/run';
import { tabulate } from '../../src/numerics/arrays';
import { seededRandom } from '../../src/numerics/random';
import type { Snapshot } from '../../src/physics/snapshots/snapshot';
import { snapshotFile } from '../../src/physics/snapshots/snapshot-file';
import { bestTime, pythonPeer, ratio, type Finding, type Suite } from '../measure';
import { withFiles } from '../scratch';

const [NX, NY, NZ] = [87, 169, 156];
const MAX_MEGABYTES = 700;

/** Noise on the grid of Vartdal's paper. The work does not depend on the values. */
function noise(): Snapshot {
  const random = seededRandom(1);
  const [u, v, w] = [0, 1, 2].map(() => tabulate(NX * NY * NZ, () => random.uniform(-1, 1)));
  const y = tabulate(NY, (j) => 1 - Math.cos((Math.PI * j) / (NY - 1)));
  return {
    x: tabulate(NX, (i) => (2 * Math.PI * i) / NX),
    y,
    z: tabulate(NZ, (k) => (Math.PI * k) / NZ),
    u,
    v,
    w,
  };
}

/** The most memory that the built command holds while it reads the file and runs the lab. */
function peakMemory(path: string): Finding {
  const report = "process.on('exit', () => console.error(process.resourceUsage().maxRSS))";
  const command = [
    join(PACKAGE_ROOT, 'dist/cli/main.js'),
    'run',
    'structure-tensors',
    '--data',
    `field=${path}`,
  ];
  const child = spawnSync(process.execPath, ['--import', `data:text/javascript,${report}`, ...command], {
    encoding: 'utf8',
  });
  if (child.status !== 0) throw new Error(`The command failed. Has npm run build been run?\n${child.stderr}`);
  const megabytes = Number(child.stderr.trim().split('\n').at(-1)) / 1024;
  return {
    work: 'The whole command, from file to tables',
    measured: `${megabytes.toFixed(0)} MB at the peak`,
    target: `< ${MAX_MEGABYTES} MB`,
    met: megabytes < MAX_MEGABYTES,
  };
}

const suite: Suite = () => {
  const snapshot = noise();
  const lab = new Lab(openCourse().course.sources('structure-tensors'));
  const field = { label: 'Noise', snapshots: [snapshot] };
  const request = { data: { field }, params: { fold: false } };

  return withFiles([snapshotFile('field.h5', snapshot)], async (folder) => {
    const path = join(folder, 'field.h5');
    const ours = await bestTime(() => runLab(lab, request), 5);
    const peer = pythonPeer<{ time: number; d22: number[] }>('structure_tensors.py', path);
    const { d22 } = runLab(lab, request).result().tables.consistent;
    if (peer.d22.some((value, j) => !(Math.abs(value - Number(d22[j])) < 1e-3)))
      throw new Error('numpy finds other tensors.');
    return [
      ratio(`Both potentials and all tensors, ${NX} × ${NY} × ${NZ}`, ours, 'numpy and scipy', peer.time, 1),
      peakMemory(path),
    ];
  });
};

export default suite;
