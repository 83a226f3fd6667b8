import { describe, expect, test } from 'vitest';
import { checkCases } from '../src/runtime/check/cases';
import { checkScript } from '../src/runtime/check/check';
import { firstDifference } from '../src/runtime/check/compare';
import { parameterProblem } from '../src/lab/parameters';
import { bundleOf, course, defaultRun, openLab, run } from './labs';
import { isSweep, sweptLabs } from './sweep';

describe.each(sweptLabs(course.labIds))('%s', (id) => {
  const lab = openLab(id);
  const statuses = (code, seed) =>
    checkScript(lab, code, seed).map(({ task, ...verdict }) => [task, verdict]);

  test('has text, questions, and unless it is the project at least two tasks with hints', () => {
    const { readingHtml, tasks, questions } = bundleOf(id);
    expect(readingHtml).toContain('<h2>Goals</h2>');
    expect(tasks.length).toBeGreaterThanOrEqual(id === 'project' ? 0 : 2);
    expect(questions.length).toBeGreaterThanOrEqual(2);
    for (const task of tasks) expect(task.hintsHtml.length, task.id).toBeGreaterThanOrEqual(2);
  });

  test('its solutions pass their checks, whatever the seed', () => {
    for (let seed = 1; seed <= (isSweep ? 20 : 1); seed++) {
      const solved = statuses(lab.sources.files[`${id}/script.ts`], seed);
      expect(solved).toEqual(lab.tasks.map((task) => [task, { status: 'passed' }]));
    }
  });

  test('its starter passes no check, yet gives the results of the reference', async () => {
    expect(statuses(lab.cut.starter, 1)).toEqual(lab.tasks.map((task) => [task, { status: 'untouched' }]));
    const [starter, reference] = [await run(id, { code: lab.cut.starter }), await defaultRun(id)];
    expect(firstDifference(starter.values, reference.values, 0)).toBeUndefined();
  });

  test('its checks can tell each known mistake from the right answer', () => {
    for (const task of lab.tasks) {
      const check = lab.checks[task];
      for (const { message, result } of check.mistakes ?? []) {
        const shows = checkCases(check, 1).some((args) => {
          const expected = lab.reference[task](...args);
          return firstDifference(result(expected, ...args), expected, check.tolerance ?? 1e-8);
        });
        expect(shows, message).toBe(true);
      }
    }
  });

  test('its defaults lie in their own ranges', () => {
    for (const [name, parameter] of Object.entries(lab.definition.parameters)) {
      expect(parameterProblem(parameter, parameter.default), name).toBeUndefined();
    }
  });

  test.each([undefined, ...Object.keys(lab.definition.presets ?? {})])(
    'preset %s draws figures',
    async (preset) => {
      const { figures, warnings } = await (Object.keys(lab.definition.presets?.[preset]?.params ?? {})
        .length > 0
        ? run(id, { preset })
        : defaultRun(id));
      expect(warnings.join()).not.toContain('came out as NaN');
      expect(figures.length).toBeGreaterThan(0);
      for (const { id: figure, description } of figures)
        expect(description.length, figure).toBeGreaterThan(20);
    },
  );
});
