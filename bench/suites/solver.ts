import { join } from 'node:path';
import { openCourse } from '../../src/cli/open-course';
import { PACKAGE_ROOT } from '../../src/cli/package-root';
import { Lab } from '../../src/runtime/load/lab';
import { Run } from '../../src/runtime/run/run';
import { bestTime, type Finding, type Suite } from '../measure';

const { course } = openCourse(join(PACKAGE_ROOT, 'course.json'));
const lab = new Lab(course.sources('build-a-solver'));

/** A whole run as the page makes it: the code of the pane, with the figures of every frame. */
async function stepsPerSecond(work: string, code: string): Promise<Finding> {
  let steps = 0;
  const time = await bestTime(() => {
    const run = new Run(lab, { code, params: { cells: 128, duration: 4 }, interactive: true });
    for (; !run.done; run.advance()) steps = Number(run.result().values.steps);
  }, 3);
  const rate = (1000 * steps) / time;
  return { work, measured: `${rate.toFixed(0)} steps a second`, target: '≥ 30', met: rate >= 30 };
}

const suite: Suite = async () => [
  await stepsPerSecond('128², the solutions in the pane', lab.sources.files['build-a-solver/script.ts']),
  await stepsPerSecond('128², the starter', lab.cut.starter),
];
export default suite;
