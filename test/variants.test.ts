import { expect, test } from 'vitest';
import { variantOf } from '../src/course/find-variant';
import { judgeNumber } from '../src/coursework/marking/written-number';
import { ownCase } from '../src/coursework/own-case';
import { tellsApart, variantSettings } from '../src/lab/variant';
import { Lab } from '../src/runtime/load/lab';
import { course, openLab, run } from './labs';
import { sweptLabs } from './sweep';

const DECAY = new Lab({
  id: 'decay',
  files: {
    'decay/lab.ts': `const number = (label) => ({ kind: 'number', label, default: 1, min: 0.1, max: 10 });
export default { parameters: { idle: number('Idle'), rate: number('Rate') }, quantities: { one: { label: 'One' }, life: { label: 'Life' } } };`,
    'decay/script.ts': 'export const run = ({ params }) => ({ values: { one: 1, life: 1 / params.rate } });',
  },
});

test('in a lab that names no variant, a parameter and a value that it moves are found', () => {
  expect(variantOf(DECAY, DECAY.definition)).toEqual({
    parameter: 'rate',
    range: [1 / 1.5, 1.5],
    value: 'life',
  });
});

test('a case follows from the ID however it is typed, and a copied answer is nearly always wrong', () => {
  const manifest = { ...DECAY.definition, variant: variantOf(DECAY, DECAY.definition) };
  const answer = (id) => 1 / ownCase('decay', manifest, id).settings.rate;
  expect(answer(' 003')).toBe(answer('3'));
  const answers = Array.from({ length: 40 }, (_, i) => answer(String(2027001 + i)));
  const accepted = answers.flatMap((own) =>
    answers.filter((other) => judgeNumber(other.toPrecision(4), own) === 'right'),
  );
  expect(answers.every((own) => judgeNumber(own.toPrecision(4), own) === 'right')).toBe(true);
  expect(accepted.length - 40).toBeLessThan(0.01 * 40 * 39);
});

test.each(sweptLabs(course.labIds).filter((id) => openLab(id).definition.variant !== null))(
  'the variant of %s tells students apart',
  async (id) => {
    const { definition } = openLab(id);
    const {
      range: [from, to],
      value,
    } = definition.variant;
    const values = [];
    for (const at of [from, (from + to) / 2, to])
      values.push(
        (await run(id, { params: variantSettings(definition, definition.variant, at) })).values[value],
      );
    expect([values, tellsApart(values)]).toEqual([values, true]);
  },
);
