// A lab's other files get the reference when they import its script, and would bypass the student in silence.
import { describe, expect, test } from 'vitest';
import { firstDifference } from '../src/runtime/check/compare';
import { course, defaultRun, openLab, run } from './labs';
import { sweptLabs } from './sweep';

/** A student's code with every number that one task returns, or leaves in its arguments, too large by a factor. */
function spoilt(lab, task, factor) {
  const handOver = `return reference.${task}(${lab.cut.parameters[task].join(', ')});`;
  const spoiling = `const got = reference.${task}(...arguments);
    return got === undefined ? void [...arguments].forEach(spoilInPlace) : spoil(got);`;
  return `${lab.cut.starter.replace(handOver, spoiling)}
    function spoil(value) {
      if (typeof value === 'number') return ${factor} * value;
      if (typeof value === 'boolean') return !value;
      if (typeof value !== 'object' || value === null) return value;
      if (typeof value[0] === 'string') return [...value.slice(1), value[0]]; // Words change places.
      if (value.map) return value.map(spoil);
      return Object.fromEntries(Object.entries(value).map(([name, entry]) => [name, spoil(entry)]));
    }
    function spoilInPlace(value) {
      if (ArrayBuffer.isView(value)) value.set(spoil(value));
      else if (typeof value === 'object') Object.values(value ?? {}).forEach(spoilInPlace);
    }`;
}

/** The default, then each case, then each choice and switch by itself. */
function settingsOf({ presets = {}, parameters }) {
  const choices = Object.entries(parameters).flatMap(([name, parameter]) =>
    (parameter.kind === 'switch' ? [!parameter.default] : Object.keys(parameter.options ?? {})).map(
      (value) => ({ params: { [name]: value } }),
    ),
  );
  return [undefined, ...Object.keys(presets).map((preset) => ({ preset })), ...choices];
}

const shown = ({ values, tables, figures }) => ({ values, tables, figures });

async function changesResult(id, code, settings) {
  const reference = await (settings ? run(id, settings) : defaultRun(id)).catch(() => undefined);
  if (!reference) return false;
  return run(id, { ...settings, code }).then(
    (own) => firstDifference(shown(own), shown(reference), 0) !== undefined,
    // Spoilt numbers may break the run, and then they have reached it too.
    () => true,
  );
}

describe.each(sweptLabs(course.labIds).filter((id) => openLab(id).tasks.length > 0))('%s', (id) => {
  const lab = openLab(id);

  test.each(lab.tasks)('the student’s %s reaches the results', async (task) => {
    // The small factor lets a solver converge. The large one outlasts rounding, as to a whole number of steps.
    const codes = [1.001, 1.25].map((factor) => spoilt(lab, task, factor));
    expect(lab.loadOwn(codes[0]).exports[task].toString()).toContain('spoil');
    let reaches = false;
    for (const settings of settingsOf(lab.definition))
      for (const code of codes) reaches ||= await changesResult(id, code, settings);
    expect(reaches).toBe(true);
  });
});
