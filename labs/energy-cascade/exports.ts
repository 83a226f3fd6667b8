// The flow as files: a snapshot to go on from, and the record of a probe for the lab on the small scales.
import type { LabFile } from 'turbulence-lab';
import type { ModeField, PeriodicBox } from 'turbulence-lab/box';
import { inverseRealFft, tabulate } from 'turbulence-lab/numerics';
import { snapshotFile } from 'turbulence-lab/snapshots';
import { swapYAndZ, type Flow } from './flows';
import { energyOf } from './measure';

/** The probe crosses the box so many times along x, y and z before its path closes. */
const PATH = [211, 167, 131];
const SAMPLES = 2 ** 16;
/** The record is scaled so that a unit of length is 1 cm and the fluid is air, in m and m²/s. */
const LENGTH = 0.01;
const AIR = 1.5e-5;

export function boxSnapshot(
  name: string,
  box: PeriodicBox,
  velocity: ModeField,
  label: string,
  bits?: number,
): LabFile {
  const x = tabulate(box.cells, (i) => (box.side * i) / box.cells);
  const [u, v, w] = [0, 1, 2].map((c) => swapYAndZ(box.toGrid(velocity, c), box.cells));
  return snapshotFile(name, { x, y: x, z: x, u, v, w, attributes: { label } }, { bits });
}

/** The velocity along a slanting line through the frozen field, exactly: mode k makes k·PATH/spacing waves along it. */
export function alongLine(
  { modes }: PeriodicBox,
  { re, im }: ModeField,
): { step: number; values: Float64Array } {
  const length = Math.hypot(...PATH);
  const line = { re: new Float64Array(SAMPLES / 2 + 1), im: new Float64Array(SAMPLES / 2 + 1) };
  const onPath = (vector: Float64Array[], m: number): number =>
    PATH.reduce((total, p, c) => total + p * vector[c][m], 0);
  for (let m = 0; m < re[0].length; m++) {
    const waves = Math.round(onPath(modes.k, m) / modes.spacing);
    line.re[Math.abs(waves)] += (SAMPLES * onPath(re, m)) / length;
    line.im[Math.abs(waves)] += (Math.sign(waves) * SAMPLES * onPath(im, m)) / length;
  }
  return {
    step: (2 * Math.PI * length) / modes.spacing / SAMPLES,
    values: inverseRealFft(line.re, line.im, SAMPLES),
  };
}

/** What a hot wire records while a wind of twenty times u′ carries the field past it. */
export function probeRecord({ box, viscosity }: Flow, velocity: ModeField, dissipation: number): LabFile {
  const speed = AIR / (viscosity * LENGTH);
  const wind = 20 * speed * Math.sqrt((2 / 3) * energyOf(velocity));
  const { step, values } = alongLine(box, velocity);
  // The fluid that passes later lay further upstream, so the line is read backwards.
  const rows = Array.from(
    values.reverse(),
    (u, i) => `${((i * step * LENGTH) / wind).toPrecision(9)},${(wind + speed * u).toPrecision(8)}`,
  );
  const truth = ((dissipation * speed ** 3) / LENGTH).toPrecision(3);
  return {
    name: `simulated-probe-epsilon-${truth}.csv`,
    content: ['time (s),U (m/s)', ...rows, ''].join('\n'),
  };
}
