import { join } from 'node:path';
import { openCourse } from '../../src/cli/open-course';
import { PACKAGE_ROOT } from '../../src/cli/package-root';
import { readRoles } from '../../src/cli/role-data';
import { isosurface } from '../../src/lab/isosurface';
import { linspace, tabulate } from '../../src/numerics/arrays';
import { Lab } from '../../src/runtime/load/lab';
import { runLab } from '../../src/runtime/run/run';
import { bestTime, milliseconds, within, type Finding } from '../measure';

const CELLS = 64;

async function extraction(): Promise<Finding> {
  const x = linspace(0, 8 * Math.PI, CELLS);
  const values = tabulate(CELLS ** 3, (point) => {
    const [a, b, c] = [0, 1, 2].map((axis) => x[Math.floor(point / CELLS ** axis) % CELLS]);
    return Math.sin(a) * Math.cos(b) + Math.sin(b) * Math.cos(c) + Math.sin(c) * Math.cos(a);
  });
  const options = { name: '', x, y: x, z: x, values, level: 1.2, colour: { name: '', values } };
  const work = `A coloured surface of ${isosurface(options).triangles.length / 3} triangles from ${CELLS}³ points`;
  return { work, measured: milliseconds(await bestTime(() => isosurface(options))) };
}

async function defaultCase(): Promise<Finding> {
  const { course, roots } = openCourse(join(PACKAGE_ROOT, 'course.json'));
  const lab = new Lab(course.sources('coherent-structures'));
  const { data } = await readRoles(lab.definition, roots, {}, {});
  const time = await bestTime(() => runLab(lab, { data }).result(), 15);
  return within('The default case of coherent-structures', time, 300);
}

export default async function surfaces(): Promise<Finding[]> {
  return [await extraction(), await defaultCase()];
}
