import { InputError } from '../common/input-error';
import { suggestion } from '../common/words';
import { compileModule } from '../runtime/load/compile';
import type { LabDefinition, Parameter } from '../lab/definition';
import type { Lab } from '../runtime/load/lab';
import { parameterProblem } from '../lab/parameters';
import { variantSettings } from '../lab/variant';
import type { LabSources } from '../lab/sources';
import type { LabText, TaskText } from './bundle';
import { checksSchema, definitionSchema } from './definition-schema';
import { parseOrRefuse, type Fault, type Path } from './schema-fault';
import { placeOf, placeOfTask, refuseExport } from './source-line';

/** Refuses a part of what one of the lab's files exports. */
export function refuseIn(sources: LabSources, name: 'lab.ts' | 'checks.ts', fault: Fault): never {
  const path = `${sources.id}/${name}`;
  return refuseExport(sources.files[path] ?? '', `labs/${path}`, fault);
}

function* unknownName(path: Path, name: string, known: object = {}, what = 'parameter'): Iterable<Fault> {
  if (Object.hasOwn(known, name)) return;
  yield { path, cause: `the lab has no ${what} "${name}". ${suggestion(name, Object.keys(known))}` };
}

function* valueFaults(lab: LabDefinition, path: Path, values: object = {}): Iterable<Fault> {
  for (const [name, value] of Object.entries(values)) {
    yield* unknownName([...path, name], name, lab.parameters);
    const problem = parameterProblem(lab.parameters[name], value);
    if (problem) yield { path: [...path, name], cause: `this ${problem}.` };
  }
}

function* parameterFaults(path: Path, parameter: Parameter): Iterable<Fault> {
  if ('min' in parameter && parameter.min > parameter.max)
    yield { path: [...path, 'max'], cause: 'this must not be less than min.' };
  const problem = parameterProblem(parameter, parameter.default);
  if (problem) yield { path: [...path, 'default'], cause: `this ${problem}.` };
  if (parameter.kind !== 'number') return;
  const [from, to] = parameter.slider ?? [parameter.min, parameter.max];
  if (from < parameter.min || to > parameter.max || from > to)
    yield { path: [...path, 'slider'], cause: 'this must be a rising range within min and max.' };
  if (parameter.log && from <= 0)
    yield {
      path: [...path, 'log'],
      cause: 'a logarithmic slider must start above 0. Raise min, or give a slider.',
    };
}

/** Where the parts of a well-formed definition disagree. Only the first fault may be asked for. */
function* definitionFaults(lab: LabDefinition): Iterable<Fault> {
  for (const [name, parameter] of Object.entries(lab.parameters)) {
    yield* parameterFaults(['parameters', name], parameter);
    for (const [other, values] of Object.entries(parameter.when ?? {}))
      for (const value of [values].flat())
        yield* valueFaults(lab, ['parameters', name, 'when'], { [other]: value });
  }
  for (const [name, { params }] of Object.entries(lab.presets ?? {}))
    yield* valueFaults(lab, ['presets', name, 'params'], params);
  if (lab.variant) {
    const { parameter, range, value, params } = lab.variant;
    yield* unknownName(['variant', 'parameter'], parameter, lab.parameters);
    yield* unknownName(['variant', 'value'], value, lab.quantities, 'quantity');
    yield* valueFaults(lab, ['variant', 'params'], params);
    for (const end of range)
      yield* valueFaults(lab, ['variant', 'range'], {
        [parameter]: variantSettings(lab, lab.variant, end)[parameter],
      });
  }
  for (const [i, name] of (lab.compare ?? []).entries())
    yield* unknownName(['compare', i], name, lab.presets, 'preset');
  for (const [i, name] of (lab.mainValues ?? []).entries())
    yield* unknownName(['mainValues', i], name, lab.quantities, 'quantity');
  for (const [role, { simulated, alternatives = [] }] of Object.entries(lab.data ?? {})) {
    for (const [i, { when }] of alternatives.entries())
      yield* valueFaults(lab, ['data', role, 'alternatives', i, 'when'], when);
    for (const [i, name] of (simulated?.dependsOn ?? []).entries())
      yield* unknownName(['data', role, 'simulated', 'dependsOn', i], name, lab.parameters);
  }
}

export function validateDefinition(lab: Lab): void {
  const refuse = (fault: Fault): never => refuseIn(lab.sources, 'lab.ts', fault);
  parseOrRefuse(definitionSchema, lab.definition, refuse);
  const [fault] = definitionFaults(lab.definition);
  if (fault) refuse(fault);
}

/** Finds a syntax error now, which the page would meet only when a student opens the lab. */
export function validateSyntax({ id, files }: LabSources): void {
  for (const path of [`${id}/script.ts`, `${id}/figures.ts`]) compileModule(files[path] ?? '', path);
}

/**
 * Each task needs its solution region, its text and its check. A file that a course keeps from an earlier release
 * lacks the optional tasks that came later, so these are left out. Returns the tasks that stay.
 */
export function validateTasks(
  lab: Lab,
  markdown: string,
  text: LabText,
  isReplaced: (name: string) => boolean,
): TaskText[] {
  const isLacking = (id: string): boolean =>
    (isReplaced('script.ts') && !lab.tasks.includes(id)) ||
    (isReplaced('checks.ts') && !Object.hasOwn(lab.checks, id));
  const tasks = text.tasks.filter(
    ({ id, isOptional }) => !isOptional || isReplaced('text.md') || !isLacking(id),
  );
  const described = tasks.map(({ id }) => id);
  for (const id of described.filter((each) => !lab.tasks.includes(each))) {
    const place = placeOf(markdown, `labs/${lab.id}/text.md`, `{#${id}`);
    throw new InputError(
      `${place}: script.ts has no task ${id}, that is, no exported function of this name whose body ends with the lines "// #region solution" to "// #endregion". ${suggestion(id, lab.tasks)}`,
    );
  }
  parseOrRefuse(checksSchema, lab.checks, (fault) => refuseIn(lab.sources, 'checks.ts', fault));
  const isScriptNewer = !isReplaced('script.ts') && (isReplaced('text.md') || isReplaced('checks.ts'));
  for (const task of isScriptNewer ? described : lab.tasks) {
    const place = placeOfTask(lab.sources, task);
    if (!described.includes(task))
      throw new InputError(
        `${place}: the task ${task} needs a "### Title {#${task}}" under "## Tasks" in text.md.`,
      );
    if (!Object.hasOwn(lab.checks, task))
      throw new InputError(`${place}: the task ${task} needs an entry in checks.ts.`);
  }
  return tasks;
}
