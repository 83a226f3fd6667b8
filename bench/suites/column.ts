import { join } from 'node:path';
import type * as gridConvergence from '../../labs/grid-convergence/script';
import type * as mixingLength from '../../labs/mixing-length/script';
import { openCourse } from '../../src/cli/open-course';
import { PACKAGE_ROOT } from '../../src/cli/package-root';
import { Lab } from '../../src/runtime/load/lab';
import { resolveParameters } from '../../src/lab/parameters';
import { runLab } from '../../src/runtime/run/run';
import { bestTime, pythonPeer, ratio, within, type Finding, type Suite } from '../measure';

const { course } = openCourse(join(PACKAGE_ROOT, 'course.json'));
const open = (id: string): Lab => new Lab(course.sources(id));

// The scripts are loaded as the page loads them, so that these are the times that a student gets.
const flowLab = open('grid-convergence');
const { solveFlow } = flowLab.reference as typeof gridConvergence;
const { makeLayer } = open('mixing-length').reference as typeof mixingLength;

function solve(cells: number): ReturnType<typeof solveFlow> {
  const settings = resolveParameters(flowLab.definition, {
    cells,
  }) as unknown as gridConvergence.FlowSettings;
  return solveFlow(makeLayer(settings), settings);
}

async function againstNumpy(): Promise<Finding> {
  const topVelocity = solve(1000).state.U[1000];
  let [ours, theirs] = [Infinity, Infinity];
  // A shared machine slows by half for seconds at a time, so the two take turns.
  for (let turn = 0; turn < 4; turn++) {
    const peer = pythonPeer<{ time: number; topVelocity: number }>('column.py');
    if (Math.abs(topVelocity / peer.topVelocity - 1) > 1e-8)
      throw new Error(`U(Z) is ${topVelocity}, and numpy's ${peer.topVelocity}.`);
    theirs = Math.min(theirs, peer.time);
    ours = Math.min(ours, await bestTime(() => solve(1000), 100));
  }
  return ratio('U and k on 1,000 cells', ours, 'numpy with solve_banded', theirs, 1 / 3);
}

async function timeGrowth(): Promise<Finding> {
  // A finer mesh takes more iterations.
  const perIteration = async (cells: number): Promise<number> =>
    (await bestTime(() => solve(cells))) / solve(cells).iterations;
  const [small, large] = [await perIteration(2000), await perIteration(20_000)];
  return ratio('One iteration on 20,000 cells', large, '2,000 cells', small, 13);
}

function memoryGrowth(): Finding {
  // A collection during a solve lowers the count, so the largest of several is the true one.
  const allocated = (cells: number): number =>
    Math.max(
      ...Array.from({ length: 7 }, () => {
        const before = process.memoryUsage().arrayBuffers;
        solve(cells);
        return (process.memoryUsage().arrayBuffers - before) / 1e6;
      }),
    );
  const [small, large] = [allocated(2000), allocated(20_000)];
  return {
    work: 'Memory on 20,000 cells',
    measured: `${(large / small).toFixed(2)} × 2,000 cells (${large.toFixed(1)} MB against ${small.toFixed(1)} MB)`,
    target: '≤ 10 ×',
    met: large <= 10 * small,
  };
}

async function wallTable(): Promise<Finding> {
  const lab = open('wall-function-2');
  const time = await bestTime(() => runLab(lab).result(), 15);
  return within('27 wall-function runs, with figures', time, 100);
}

const suite: Suite = async () => [
  await againstNumpy(),
  await timeGrowth(),
  memoryGrowth(),
  await wallTable(),
];
export default suite;
