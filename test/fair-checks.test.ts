import { describe, expect, test } from 'vitest';
import { DEFAULT_TOLERANCE, expectedOf, fixedCases, generatedCases } from '../src/runtime/check/cases';
import { firstDifference } from '../src/runtime/check/compare';
import { call } from '../src/runtime/check/trial';
import { inspectArgument } from '../src/runtime/load/inspect';
import { course, openLab } from './labs';
import { mutantsOf, withCountedLoops } from './mutants';
import { sweptLabs } from './sweep';

const SEEDS = [1, 2, 3, 4, 5, 6, 7, 8];

describe.each(sweptLabs(course.labIds).filter((id) => openLab(id).tasks.length > 0))('%s', (id) => {
  const lab = openLab(id);
  const script = lab.sources.files[`${id}/script.ts`];

  test.each(lab.tasks)(
    'a slip in %s that any random input exposes fails on the fixed cases alone',
    (task) => {
      const check = lab.checks[task];
      const withAnswers = (cases) =>
        cases.map((args) => ({ args, expected: expectedOf(lab, task, check, args) }));
      const fixed = withAnswers(fixedCases(check));
      let random;
      const lucky = mutantsOf(script, task).filter(({ code }) => {
        const mutant = lab.loadOwn(withCountedLoops(code)).exports;
        const fails = ({ args, expected }) => {
          mutant.startCounting();
          try {
            const got = call(mutant[task], args);
            return ['returned', 'args'].some((part) =>
              firstDifference(got[part], expected[part], check.tolerance ?? DEFAULT_TOLERANCE),
            );
          } catch {
            return true;
          }
        };
        return (
          !fixed.some(fails) &&
          (random ??= withAnswers(SEEDS.flatMap((seed) => generatedCases(check, seed)))).some(fails)
        );
      });
      expect(lucky.map(({ change }) => change)).toEqual([]);
    },
  );
});

test.each(sweptLabs(course.labIds))('each task of %s has an input that can be read at a glance', (id) => {
  const { tasks, checks } = openLab(id);
  const lengthOf = (args) => args.map(inspectArgument).join().length;
  expect(tasks.filter((task) => Math.min(...fixedCases(checks[task]).map(lengthOf)) > 400)).toEqual([]);
});
