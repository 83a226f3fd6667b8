import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readTeaching } from '../src/course/teaching';
import { course } from './labs';

const { labs, plans } = readTeaching(course.folder);
const CORE = [
  'energy-cascade',
  'coherent-structures',
  'boundary-layer',
  'atmospheric-layer',
  'stress-transport',
  'dispersion',
];

test('every lab has its hours', () => {
  expect(Object.keys(labs)).toEqual(course.labIds);
});

test.each([
  { name: 'The built-in course', order: course.labIds },
  ...plans.map(({ name, weeks }) => ({ name, order: weeks.flatMap((week) => week.labs) })),
])('$name covers the core, and teaches each lab after those that it builds on', ({ order }) => {
  expect(order).toEqual(expect.arrayContaining(CORE));
  for (const [i, id] of order.entries())
    expect(order.slice(0, i), id).toEqual(expect.arrayContaining(labs[id].buildsOn));
});

test('the teaching notes show these hours and plans (`-u` writes them again)', async () => {
  const named = (ids) => ids.map((id) => `\`${id}\``).join(', ');
  const table = (head, ...rows) =>
    [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |\n`).join('');
  const week = (plan, i) =>
    `${named(plan.weeks[i].labs)} (${plan.weeks[i].labs.reduce((total, id) => total + labs[id].hours, 0)} h)`;
  const tables = [
    table(
      ['Week', ...plans.map(({ name }) => name)],
      ...Array.from({ length: 12 }, (_, i) => [i + 1, ...plans.map((plan) => week(plan, i))]),
    ),
    table(
      ['Lab', 'Hours', 'It builds on'],
      ...Object.entries(labs).map(([id, { hours, buildsOn }]) => [named([id]), hours, named(buildsOn)]),
    ),
  ];
  const notes = readFileSync('docs/teaching.md', 'utf8').replace(/(^\|.*\n)+/gm, () => tables.shift());
  await expect(notes).toMatchFileSnapshot('../docs/teaching.md');
});
