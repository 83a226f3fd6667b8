import { join } from 'node:path';
import { openCourse } from '../../src/cli/open-course';
import { PACKAGE_ROOT } from '../../src/cli/package-root';
import type { ParameterValues } from '../../src/lab/definition';
import { Lab } from '../../src/runtime/load/lab';
import { resolveParameters } from '../../src/lab/parameters';
import { Run, runLab } from '../../src/runtime/run/run';
import { bestTime, milliseconds, type Finding, type Suite } from '../measure';
import { timeLabs, type LabRun } from '../time-lab';

/** Fast enough to follow a slider. */
const LIMIT = 200;

/** Each lab as it opens, and then the costliest of its cases. */
const RUNS: LabRun[] = [
  ['round-jet'],
  ['wall-scaling'],
  ['k-epsilon-constants'],
  ['k-epsilon-channel'],
  ['jet-spreading'],
  ['les-filter'],
  ['k-epsilon-channel', { reTau: 5200 }],
  ['jet-spreading', { popeCorrection: true }],
  ['k-epsilon-channel', { model: 'sst' }],
  ['les-filter', { width: 27 }],
  ['les-filter', { filter: 'gaussian' }],
];

/** The first picture of a run holds its chosen case alone, and the last all 45. */
async function tableOfClosures(lab: Lab): Promise<Finding[]> {
  const request = (params: ParameterValues) => ({
    code: lab.cut.starter,
    params: resolveParameters(lab.definition, params),
  });
  const works: [work: string, limit: number, run: () => unknown][] = [
    ['as it opens', 100, () => new Run(lab, request({})).result()],
    ['its slowest case', 100, () => new Run(lab, request({ model: 'k-omega-1988', flow: 'round' })).result()],
    ['the whole table', 4000, () => runLab(lab, request({})).result()],
  ];
  const findings = [];
  for (const [work, limit, run] of works) {
    const time = await bestTime(run, 5);
    findings.push({
      work: `comparing-closures, ${work}`,
      measured: milliseconds(time),
      target: `< ${limit} ms`,
      met: time < limit,
    });
  }
  return findings;
}

const suite: Suite = async () => {
  const { course } = openCourse(join(PACKAGE_ROOT, 'course.json'));
  const findings = await timeLabs(RUNS, LIMIT);
  return [...findings, ...(await tableOfClosures(new Lab(course.sources('comparing-closures'))))];
};

export default suite;
