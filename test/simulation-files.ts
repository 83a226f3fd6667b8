import { spawnSync } from 'node:child_process';
import { encodeLabFile } from '../src/formats/lab-file';
import { tabulate } from '../src/numerics/arrays';
import { FLOW_VARIABLES } from '../src/physics/afid/run';
import { afidFiles } from '../src/physics/afid/run-files';

export const python = (code, ...args) =>
  spawnSync(process.env.PYTHON ?? '/usr/bin/python3', ['-c', code, ...args], { encoding: 'utf8' });
export const hasH5py = python('import h5py').status === 0;

/** A lab's files, as a reader receives them. */
export const asInput = (files) =>
  Promise.all(files.map(async (file) => ({ name: file.name, blob: new Blob([await encodeLabFile(file)]) })));

/** Cells that are thinner towards both walls. */
export function stretchedGrid(cells, height = 1) {
  const xc = tabulate(cells + 1, (k) => (height * (1 + Math.tanh(2 * (k / cells) - 1) / Math.tanh(1))) / 2);
  xc[0] = 0;
  return { xc, xm: tabulate(cells, (k) => (xc[k] + xc[k + 1]) / 2) };
}

/**
 * The three files of an AFiD run. `flow` and `refined` give variables as functions of (x, t), on the base and
 * on a finer grid; the rest of a run's variables are zero.
 */
export function runFiles({
  flow = {},
  refined = {},
  settings = {},
  cells = 16,
  samples = 5,
  height = 1,
} = {}) {
  const all = { NYM: 4, NZM: 1, YLEN: 2, ZLEN: 1, TOUT: 0.5, RAYT: 4e4, PRAT: 4, ...settings };
  const [grid, fine] = [stretchedGrid(cells, height), stretchedGrid(2 * cells + 1, height)];
  const sampled = (functions, { xm }) =>
    Object.entries(functions).map(([name, f]) => [
      name,
      Array.from({ length: samples }, (_, n) => xm.map((x) => f(x, n * all.TOUT))),
    ]);
  const zeros = Object.fromEntries(FLOW_VARIABLES.map((name) => [name, () => 0]));
  const means = Object.fromEntries([...sampled({ ...zeros, ...flow }, grid), ...sampled(refined, fine)]);
  const files = afidFiles({ label: 'Made-up run', settings: all, ...grid, means });
  if (Object.keys(refined).length > 0)
    Object.assign(files[1].content.datasets, { xcr: { values: fine.xc }, xmr: { values: fine.xm } });
  return files;
}

/** A snapshot of velocity(x, y, z) → [u, v, w] in a box 2π × 2 × π, on nodes, at cell centres or staggered. */
export function sampledSnapshot(velocity, [nx, ny, nz], placing = 'nodes') {
  const { xc: faces, xm: centres } = stretchedGrid(placing === 'nodes' ? ny - 1 : ny, 2);
  const [dx, dz] = [(2 * Math.PI) / nx, Math.PI / nz];
  const [x, y, z] = [
    tabulate(nx, (i) => i * dx),
    placing === 'nodes' ? faces : centres,
    tabulate(nz, (k) => k * dz),
  ];
  const staggered = placing === 'staggered';
  const [u, v, w] = [0, 1, 2].map((c) =>
    tabulate(nx * ny * nz, (at) => {
      const [i, k, j] = [at % nx, Math.floor(at / nx) % nz, Math.floor(at / (nx * nz))];
      const point = [x[i], y[j], z[k]];
      if (staggered) point[c] = [x[i] - dx / 2, faces[j], z[k] - dz / 2][c];
      return velocity(...point)[c];
    }),
  );
  return { x, y, z, yFaces: placing === 'nodes' ? undefined : faces, u, v, w, staggered };
}
