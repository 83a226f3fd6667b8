import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { openCourse } from '../src/cli/open-course';
import { bundleLab, entryOf } from '../src/course/bundle-course';
import { courseFiles } from '../src/course/site/assemble';
import { makeLab } from '../src/course/site/make-lab';
import { Course } from '../src/course/course';
import { parseCourseFile } from '../src/course/course-file';
import { courseJsonSchema } from '../src/course/course-schema';
import { resolveParameters } from '../src/lab/parameters';
import { course as builtIn } from './labs';

const bundleCourse = (course) =>
  courseFiles(
    course.file,
    course.labIds.map((id) => makeLab(course, id)),
  );

const SAMPLE = 'test/samples/course-v1/course.json';
const sample = openCourse(SAMPLE).course;

/** The sample after one slip of the pen. */
function edited(before, after) {
  const text = readFileSync(SAMPLE, 'utf8');
  expect(text).toContain(before);
  return new Course(parseCourseFile(text.replace(before, after), 'course.json'), sample.folder);
}

test('course.schema.json is in step with the validator (`vitest run -u` rewrites it)', async () => {
  await expect(`${JSON.stringify(courseJsonSchema(), null, 2)}\n`).toMatchFileSnapshot(
    '../course.schema.json',
  );
});

describe('the sample of format 1', () => {
  const files = bundleCourse(sample);
  const [first, second] = JSON.parse(files['course/index.json'].text).units[0].labs;
  const { manifest, solutions } = JSON.parse(files['course/labs/reynolds-stress.json'].text);

  test('gives every task and question its points', () => {
    expect(first.points).toEqual({
      tasks: { fluctuation: 2, covariance: 5, kineticEnergy: 2 },
      questions: { symmetry: 3, signs: 0, observer: 3, 'wave-stress': 0, 'turned-axes': 0 },
    });
    expect(Object.keys(second.points.tasks)).toEqual(second.tasks);
  });

  test('takes no notebooks, where the built-in course does', () => {
    expect([JSON.parse(files['course/index.json'].text).notebooks, builtIn.file.notebooks]).toEqual([
      false,
      true,
    ]);
  });

  test('withholds the solutions of one lab only', () => {
    expect([first.solutions, second.solutions]).toEqual(['withheld', 'after-attempt']);
    expect(solutions).toEqual({});
  });

  test('changes a default, but not what the named cases mean', () => {
    expect(resolveParameters(manifest).plane).toBe('vw');
    expect(resolveParameters(manifest, {}, 'course').plane).toBe('uv');
    expect(resolveParameters(manifest, {}, 'shear').plane).toBe('uw');
  });

  test('bundles a data file with its import options', () => {
    expect(manifest.data.samples).toMatchObject({
      files: ['course/data/0/probe 1.csv'],
      options: { U: 'along' },
    });
  });
});

test('a lab listed by its id alone has one point for each task and question that is not optional', () => {
  const { points } = entryOf(builtIn, bundleLab(builtIn, 'round-jet'));
  expect([points.tasks, points.questions].map(Object.values)).toEqual([
    [1, 1, 1, 0],
    [1, 1, 1, 1],
  ]);
});

test.each(
  [
    ['"version": 1', '"version": 2, "terms": []', /line 3, version: format 2 comes from a newer/],
    ['"version": 1,', '', /line 1, version: this is missing/],
    ['"version": 1,', '"version": 1', /line 4: this is not valid JSON: a comma is missing/],
    ['"embed": false', '"embed": false, // off', /line 8: .*no comments/],
    ['"embed": false', '"title": "Again"', /line 8: "title" is given twice/],
    ['"embed": false', `"embed": ${'['.repeat(50_000)}`, /line 8: this is nested more than/],
    ['"embed": false', '"embed": "no"', /line 8, embed: this must be true or false/],
    [
      '"title": "Measurements"',
      '"tittle": "Measurements"',
      /line 11, units\[0\].tittle: .*Did you mean title\?$/,
    ],
    ['"title": "', `"title": "${'x'.repeat(200)}`, /line 4, title: this is too long/],
    ['"after-attempt"', '"hidden"', /line 6, solutions: this must be "shown", "after-attempt" or "withheld"/],
    ['"one-point-statistics"', '"one-point-statistics",', /line 27: .*comma too many/],
    ['"one-point-statistics"', '"../secrets"', /line 26, units\[0\].labs\[1\]: a lab id is/],
    ['"one-point-statistics"', '7', /line 26, units\[0\].labs\[1\]: this has the wrong type/],
    ['"one-point-statistics"', '"reynolds-stress"', /line 26, .*listed twice/],
    ['"one-point-statistics"', '"one-point-statistic"', /line 26, .*Did you mean one-point-statistics\?/],
    ['"defaults"', '"default"', /line 16, .*Did you mean defaults\?/],
    ['"plane": "vw"', '"plain": "vw"', /line 16, .*no such parameter/],
    ['"plane": "vw"', '"plane": "xy"', /line 16, .*defaults.plane: this must be uv, uw or vw/],
    ['"samples"', '"sample"', /line 18, .*no such data role. Did you mean samples\?/],
    ['probe 1', 'probe 2', /line 19, .*files\[0\]: .*probe 2.csv cannot be read: there is no such file/],
    ['"covariance": 5', '"covariance": -5', /tasks.covariance: this must be at least 0/],
    ['"covariance": 5', '"covarience": 5', /no such task. Did you mean covariance\?/],
    ['"signs"', '"sings"', /no such question/],
    ['"defaults"', '"opensWith": "sheer", "defaults"', /line 16, .*no such case. Did you mean shear\?/],
  ].map(([before, after, message], i) => [i, before, after, message]),
)('slip %i, at %s, is refused with its line', (_, before, after, message) => {
  expect(() => bundleCourse(edited(before, after))).toThrow(message);
});
