import { expect, test } from 'vitest';
import { courseSchema } from './course-schema';
import { disturbances } from './disturbances';
import { pathText } from './schema-fault';

const OURS = { id: 'ours', title: 'Ours', text: 'Why?' };
const FIRST = {
  id: 'a',
  due: '2027-02-15',
  leaveOut: ['signs'],
  questions: [OURS],
  points: { tasks: { x: 2, y: 3 }, questions: { ours: 2 } },
};
const course = ({ lab = {}, labs = [{ ...FIRST, ...lab }, 'b'], ...settings }) =>
  courseSchema.parse({
    version: 1,
    title: 'Wind',
    notebooks: true,
    ...settings,
    units: [{ title: 'All', labs }],
  });

test.each([
  [{ title: 'Weather' }, { title: /SCORM/ }],
  [
    { notebooks: false, variants: true, points: { task: 2 } },
    { points: /totals/, variants: /gain/, notebooks: /Python/ },
  ],
  [{ labs: [FIRST] }, { units: /“B” is removed/ }],
  [{ labs: ['c', FIRST, 'b'] }, { units: /new numbers/ }],
  [
    { lab: { leaveOut: ['signs', 'observer'], questions: [], points: { tasks: { x: 2, y: 3 } } } },
    { leaveOut: /“A” loses 2 questions/ },
  ],
  [{ lab: { leaveOut: [] } }, { leaveOut: /gains 1 question/ }],
  [{ lab: { questions: [{ ...OURS, text: 'How?' }] } }, { leaveOut: /reworded/ }],
  [
    { lab: { due: '2027-02-14', weight: 2, points: {}, defaults: { n: 1 } } },
    { points: /points/, weight: /weight/, due: /earlier/, defaults: /other defaults/ },
  ],
  // None of these disturbs anyone.
  [{ lab: { points: { ...FIRST.points, questions: { ours: 2, signs: 4, 'your-case': 3 } } } }, {}],
  [{ lab: { leaveOut: ['signs', 'your-case'] } }, {}],
  [{ labs: [FIRST, 'b', 'c'], description: 'New' }, {}],
  [
    {
      lab: {
        due: '2027-02-16',
        weight: 1,
        note: 'Hello',
        points: { tasks: { y: 3, x: 2 }, questions: { ours: 2 } },
      },
    },
    {},
  ],
])('the change %j', (change, expected) => {
  const found = disturbances(course({}), course(change), (id) => id.toUpperCase());
  expect(found.map(({ path, cause }) => [pathText(path).replace('units[0].labs[0].', ''), cause])).toEqual(
    Object.entries(expected).map(([setting, cause]) => [setting, expect.stringMatching(cause)]),
  );
});

test('the same data and defaults, written another way, disturb nobody', () => {
  const [before, after, other] = [
    [
      { rate: 20, U: 'x' },
      { a: 1, b: 2 },
    ],
    [
      { U: 'x', rate: '20' },
      { b: 2, a: 1 },
    ],
    [
      { U: 'x', rate: '10' },
      { b: 2, a: 1 },
    ],
  ].map(([options, defaults]) =>
    course({ lab: { data: { record: { files: ['mast'], import: options } }, defaults } }),
  );
  expect(disturbances(before, after, String)).toEqual([]);
  expect(disturbances(before, other, String).map(({ path }) => path.at(-1))).toEqual(['data']);
});
