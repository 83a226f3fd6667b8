import { afterAll, describe, expect, test } from 'vitest';
import { joinKeys, parseKey } from '../src/course/answer-key';
import { workedAnswers } from '../src/course/bundle-course';
import { Course } from '../src/course/course';
import { parseCourseFile } from '../src/course/course-file';
import { makeLab } from '../src/course/site/make-lab';
import { courseText, Folder } from './command';
import { course as builtIn } from './labs';

const OURS = { id: 'our-mast', title: 'Our <mast>', text: 'Why is $k$ so large?' };
const courseWith = (lab, settings?) =>
  new Course(
    parseCourseFile(courseText([{ id: 'reynolds-stress', ...lab }], settings), 'course.json'),
    builtIn.folder,
  );
const make = (lab, settings?) => makeLab(courseWith(lab, settings), 'reynolds-stress');

describe('a lab with a note, a question left out and one of the course’s own', () => {
  const lab = {
    note: 'See **this**.\n\n<script>alert(1)</script>',
    leaveOut: ['signs'],
    questions: [OURS],
    points: { questions: { signs: 5, 'our-mast': 4 } },
  };
  const { bundle, entry, files, readings } = make(lab, { variants: true });

  test('asks and counts the right questions', () => {
    expect(entry.points.questions).toEqual({
      symmetry: 1,
      observer: 1,
      'wave-stress': 0,
      'turned-axes': 0,
      'our-mast': 4,
      'your-case': 1,
    });
    expect(entry.questions).toEqual(Object.keys(entry.points.questions));
    expect(bundle.questions.at(-2).promptHtml).toContain('class="katex"');
    expect(Object.keys(workedAnswers(courseWith(lab), bundle))).not.toContain('signs');
  });

  test('shows the note first, with its HTML as text', () => {
    expect(bundle.readingHtml).toMatch(/^<aside[^>]*><p>See <strong>this<\/strong>.<\/p>\s*&#x3C;script>/);
  });

  test('has the same questions in the text that notebooks and the search read', () => {
    const { markdown } = JSON.parse(files['course/labs/reynolds-stress.source.json'].text);
    const ids = [
      ...markdown
        .split('## Questions')[1]
        .split('## References')[0]
        .matchAll(/\{#([\w-]+)/g),
    ].map(([, id]) => id);
    expect([...ids, 'your-case']).toEqual(entry.questions);
    expect(readings[0].text).not.toContain('<script>');
    expect(markdown.startsWith('> See **this**.')).toBe(true);
  });
});

test('a student’s own case can be left out of one lab', () => {
  const { bundle, entry } = make({ leaveOut: ['your-case'] }, { variants: true });
  expect([bundle.manifest.variant, entry.questions.includes('your-case')]).toEqual([undefined, false]);
});

test.each([
  [{ leaveOut: ['sings'] }, /leaveOut\[0\]: reynolds-stress has no question sings. Did you mean signs\?/],
  [{ questions: [{ ...OURS, id: 'signs' }] }, /questions\[0\].id: .* has a question signs already/],
  [{ questions: [OURS, OURS] }, /questions\[1\].id/],
  [{ questions: [{ ...OURS, title: 'Two\nlines' }] }, /title: give the question a title of one line/],
  [{ questions: [{ ...OURS, text: 'One\n\n## Tasks' }] }, /text: in its line 3, a heading cannot stand here/],
  [{ note: '[Click](javascript:alert(1))' }, /note: javascript:alert\(1\) is no address of a page/],
  [{ note: '[Click][a]\n\n[a]: data:text/html,x' }, /is no address of a page/],
  [{ note: '$\\nosuch$' }, /line \d+, units\[0\].labs\[0\].note: .*Undefined control sequence/],
  [{ note: '![](absent.png)' }, /there is no file public\/absent.png/],
])('%j is refused at its place', (lab, message) => {
  expect(() => make(lab)).toThrow(message);
});

const ANSWER = { answer: 'A secret gust.', rubric: ['Names it.'] };
const OWN = {
  labs: { 'reynolds-stress': { questions: { 'our-mast': ANSWER, deleted: ANSWER } } },
  isOwn: true,
};

test('two keys join question by question, and the course’s own answer counts', () => {
  const other = { answer: 'Another.', rubric: [] };
  const own = { ...ANSWER, isOwn: true };
  const { labs } = joinKeys(
    {
      labs: {
        a: { questions: { x: other } },
        'reynolds-stress': { questions: { signs: other, 'our-mast': other } },
      },
    },
    OWN,
  );
  expect(labs).toEqual({
    a: { questions: { x: other } },
    'reynolds-stress': { questions: { signs: other, 'our-mast': own, deleted: own } },
  });
});

test('a key that was written by hand is refused at its fault', () => {
  expect(() =>
    parseKey('{ "labs": { "a": { "questions": { "x": { "answer": "So." } } } } }', 'own-key.json'),
  ).toThrow('own-key.json, labs.a.questions.x.rubric: this is missing');
});

test('points for a student’s own case wait while the course sets none', () => {
  const lab = { points: { questions: { 'your-case': 3 } } };
  const worth = (variants) => make(lab, { variants }).entry.points.questions['your-case'];
  expect([worth(true), worth(false)]).toEqual([3, undefined]);
});

describe('the command line', () => {
  const folder = new Folder({
    'course.json': courseText([{ id: 'reynolds-stress', leaveOut: ['signs'], questions: [OURS] }]),
    'own-key.json': JSON.stringify(OWN),
  });
  afterAll(() => folder.remove());

  test('merges the course’s own key, and never writes over it', async () => {
    await folder.output('key', '--out', 'key.json');
    const { questions } = JSON.parse(folder.read('key.json')).labs['reynolds-stress'];
    expect(Object.keys(questions)).toEqual([
      'symmetry',
      'observer',
      'wave-stress',
      'turned-axes',
      'our-mast',
    ]);
    expect([questions.symmetry.isOwn, questions['our-mast'].isOwn]).toEqual([undefined, true]);
    expect(await folder.refusal('key', '--out', 'own-key.json')).toContain('is the course’s own key');
  });

  test('refuses to publish it as data', async () => {
    folder.write('all.json', courseText([{ id: 'reynolds-stress', data: { samples: { files: ['.'] } } }]));
    expect(await folder.refusal('build', '--course', 'all.json', '--out', `${folder.root}-site`)).toContain(
      'includes own-key.json',
    );
  });
});
