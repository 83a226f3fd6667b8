import { expect, test } from 'vitest';
import { READABLE_KINDS } from '../../src/formats/readers';
import { integral } from '../../src/numerics/calculus';
import { bundleOf, openLab, run } from '../../test/labs';

test('it has no task and no case for each student, and takes every kind of data', () => {
  const { tasks, questions } = bundleOf('project');
  expect([tasks, questions.map(({ id }) => id)]).toEqual([
    [],
    ['question', 'method', 'checks', 'results', 'conclusion'],
  ]);
  const kinds = Object.values(openLab('project').definition.data).map(({ kind }) => kind);
  // A record holds its samples.
  expect(new Set([...kinds, 'wind-samples'])).toEqual(new Set(READABLE_KINDS));
});

test.each(
  Object.entries({
    record: 'The record',
    dns: 'Is there a log law?',
    field: 'The mean of each plane',
    run: 'Dissipation',
  }),
)('the example %s draws its figure from built-in data', async (subject, title) => {
  const { figures, warnings } = await run('project', { params: { subject } });
  expect([figures.map((figure) => figure.title), warnings]).toEqual([[title], []]);
});

test('the snapshot’s planes have the bulk velocity of 1', async () => {
  const { y, U } = (await run('project', { params: { subject: 'field' } })).tables.profile;
  expect(integral(y, U) / 2).toBeCloseTo(1, 2);
});
