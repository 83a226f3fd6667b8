import { describe, expect, test } from 'vitest';
import { taskExamples } from '../../src/runtime/check/examples';
import { judgeRecorded } from '../../src/runtime/check/recorded';
import { Lab } from '../../src/runtime/load/lab';
import { course, openLab } from '../labs';
import { everyLab, isSweep, sweptLabs } from '../sweep';
import { allCells, download, edited, errorsIn, executed, feedback, python } from './jupyter';
import { sourceOf, taskCell, verdicts, written } from './jupyter';
import { MISTAKES, SOLUTIONS } from './solutions';

describe.skipIf(!python || !isSweep)('under a Jupyter kernel,', () => {
  test.each(everyLab(course.labIds))('the notebook of %s runs, and its Python solutions pass', async (id) => {
    const solutions = SOLUTIONS[id] ?? {};
    const blank = await download(id);
    const text = blank.cells.map(sourceOf).join();
    expect(text.match(/This notebook has no.*|data:image\/svg/g)).toBeNull();
    const notebook = executed(written(blank, solutions), allCells(blank, { withFigures: true }));
    expect(errorsIn(notebook)).toEqual([]);
    const reports = await verdicts(notebook);
    for (const task of openLab(id).tasks) {
      const isSolved = task in solutions;
      expect(feedback(notebook, task)).toMatch(isSolved ? 'passes all' : 'is not written yet');
      expect(reports[task]).toMatchObject({ status: isSolved ? 'passed' : 'untouched' });
    }
  });

  test.each(everyLab(Object.keys(MISTAKES)))(
    'a known mistake in %s is named to student and marker',
    async (id) => {
      const [task, right, wrong] = MISTAKES[id];
      const solved = written(await download(id), SOLUTIONS[id]);
      const notebook = executed(edited(solved, right, wrong, taskCell(solved, task)));
      const { status, message } = (await verdicts(notebook))[task];
      expect(status).toBe('failed');
      expect(openLab(id).checks[task].mistakes.map((mistake) => mistake.message)).toContain(message);
      expect(feedback(notebook, task)).toContain(message);
    },
  );
});

test.each(sweptLabs(course.labIds))(
  'the checks of %s keep their fingerprints in an engine that rounds otherwise',
  (id) => {
    const recorded = Object.fromEntries(taskExamples(openLab(id), 7).map((task) => [task.task, task]));
    const exact = Object.getOwnPropertyDescriptors(Math);
    const names = ['exp', 'log', 'sin', 'cos', 'tanh', 'atan2', 'log1p', 'expm1', 'hypot', 'cbrt'];
    // Every engine is exact where the result is whole, as in cos 0.
    const nudged = (value) => (Number.isInteger(value) ? value : value * (1 + Number.EPSILON));
    for (const name of names) Math[name] = (...args) => nudged(exact[name].value(...args));
    try {
      const judged = judgeRecorded(new Lab(course.sources(id)), 7, recorded);
      expect(Object.keys(judged).filter((task) => !judged[task].isSameCheck)).toEqual([]);
    } finally {
      for (const name of names) Math[name] = exact[name].value;
    }
  },
);
