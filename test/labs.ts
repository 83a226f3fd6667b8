import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { openCourse } from '../src/cli/open-course';
import { PACKAGE_ROOT } from '../src/cli/package-root';
import { readRoles } from '../src/cli/role-data';
import { Lab } from '../src/runtime/load/lab';
import { Memory } from '../src/runtime/run/memory';
import { resolveParameters } from '../src/lab/parameters';
import { runLab } from '../src/runtime/run/run';

export const { course, roots } = openCourse(join(PACKAGE_ROOT, 'course.json'));

/** Real measurements lie beside the checkout. Tests that read them use `test.skipIf(!hasRealData)`. */
export const realData = (path = '') => join(PACKAGE_ROOT, '..', 'shared', 'data', path);
export const hasRealData = existsSync(realData());

const opened = new Map();

export function openLab(id) {
  if (!opened.has(id)) opened.set(id, new Lab(course.sources(id)));
  return opened.get(id);
}

/** The simulated data of the lab that ran last, which most of its next runs can use again. */
const lastLab = new Memory();

/** Runs a lab as the command line does. `data` holds data sets by role, and `paths` files by role. */
export async function run(id, { params, preset, code, data, paths, imports } = {}) {
  const lab = openLab(id);
  const settings = resolveParameters(lab.definition, params, preset);
  const read = data
    ? { data, warnings: [] }
    : await readRoles(lab.definition, roots, { paths, imports }, settings);
  const simulations = lastLab.remember('simulations', [id], () => new Memory());
  const request = {
    code,
    simulations,
    data: read.data,
    params: settings,
  };
  const result = runLab(lab, request).result();
  return { ...result, warnings: [...read.warnings, ...result.warnings] };
}
