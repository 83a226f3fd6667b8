import { join } from 'node:path';
import { openCourse } from '../src/cli/open-course';
import { PACKAGE_ROOT } from '../src/cli/package-root';
import { readRoles } from '../src/cli/role-data';
import type { ParameterValues } from '../src/lab/definition';
import { resolveParameters } from '../src/lab/parameters';
import { Lab } from '../src/runtime/load/lab';
import { runLab } from '../src/runtime/run/run';
import { bestTime, milliseconds, type Finding } from './measure';

/** A lab, and the parameters that differ from its defaults. */
export type LabRun = [lab: string, params?: ParameterValues];

/** Times each run against a limit in ms. */
export async function timeLabs(runs: LabRun[], limit: number): Promise<Finding[]> {
  const { course, roots } = openCourse(join(PACKAGE_ROOT, 'course.json'));
  const findings: Finding[] = [];
  for (const [id, changes = {}] of runs) {
    const lab = new Lab(course.sources(id));
    const { data } = await readRoles(lab.definition, roots, {});
    const params = resolveParameters(lab.definition, changes);
    // The starter is what a student's slider runs. Its figures count too, and nothing is remembered between runs.
    const time = await bestTime(() => runLab(lab, { code: lab.cut.starter, params, data }).result());
    const work = [
      id,
      ...Object.entries(changes).map(([name, value]) => `${name}=${JSON.stringify(value)}`),
    ].join(' ');
    findings.push({ work, measured: milliseconds(time), target: `< ${limit} ms`, met: time < limit });
  }
  return findings;
}
