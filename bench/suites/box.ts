import { join } from 'node:path';
import { openCourse } from '../../src/cli/open-course';
import { PACKAGE_ROOT } from '../../src/cli/package-root';
import { tabulate } from '../../src/numerics/arrays';
import { PeriodicBox } from '../../src/physics/box/box';
import type { ModeField, Modes } from '../../src/physics/box/modes';
import { Lab } from '../../src/runtime/load/lab';
import { bestTime, pythonPeer, ratio, type Finding } from '../measure';

const [VISCOSITY, DT] = [0.01, 0.01];
const { course } = openCourse(join(PACKAGE_ROOT, 'course.json'));
/** The projection is the plain solution of the lab's pane, loaded as the page loads it. */
const project = new Lab(course.sources('energy-cascade')).reference.project as (
  field: ModeField,
  modes: Modes,
) => ModeField;

/** A flow without divergence whose products reach beyond the last shell, and its step. */
function flowOn(n: number): { box: PeriodicBox; start: ModeField; step: (velocity: ModeField) => ModeField } {
  const box = new PeriodicBox(n);
  const place = (at: number, axis: number): number =>
    (2 * Math.PI * (Math.floor(at / n ** (axis % 3)) % n)) / n;
  const components = [2, 3, 1].map((waves, c) =>
    tabulate(
      n ** 3,
      (at) => Math.sin((n / 4) * place(at, c + 1) + place(at, c + 2)) + Math.cos(waves * place(at, c + 2)),
    ),
  );
  const step = (velocity: ModeField): ModeField =>
    box.step(velocity, DT, VISCOSITY, (now) => project(box.advection(now), box.modes));
  return { box, start: box.fromGrid(components), step };
}

/** The time of a step in ms for a million cells, and the bytes for each. */
async function costOf(n: number, repeats: number): Promise<{ time: number; memory: number }> {
  const { box, start, step } = flowOn(n);
  return { time: (1e6 * (await bestTime(() => step(start), repeats))) / n ** 3, memory: box.bytes / n ** 3 };
}

export default async function suite(): Promise<Finding[]> {
  const peer = pythonPeer<{ time: number; u: number[] }>('box.py', '64', String(VISCOSITY), String(DT));
  const { box, start, step } = flowOn(64);
  const u = box.toGrid(step(step(step(start))), 0);
  const gap = Math.max(...peer.u.map((value, i) => Math.abs(value - u[997 * i])));
  const time = await bestTime(() => step(start), 40);
  const [small, large] = [await costOf(48, 60), await costOf(128, 6)];
  return [
    {
      work: 'The largest difference from numpy after three steps',
      measured: gap.toExponential(1),
      target: '≤ 1e-12',
      met: gap <= 1e-12,
    },
    ratio('One step, 64³', time, 'numpy and scipy', peer.time, 1 / 3),
    ratio('A million cells of 128³', large.time, 'those of 48³', small.time, 1.5),
    {
      work: 'The transforms’ memory for a cell',
      measured: `${large.memory.toFixed(0)} bytes on 128³, and ${small.memory.toFixed(0)} on 48³`,
    },
  ];
}
