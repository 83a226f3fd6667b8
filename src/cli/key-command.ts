import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import * as z from 'zod';
import { counted, listed } from '../common/words';
import { cautionFor, joinKeys, OWN_KEY, parseKey, type AnswerKey } from '../course/answer-key';
import { VARIANT_QUESTION } from '../course/bundle';
import { bundleLab, workedAnswers } from '../course/bundle-course';
import { InputError } from '../common/input-error';
import { isPublished } from './build-command';
import { readText, writeFile } from './disk';
import { openCourse } from './open-course';
import { holdsSomething, readAs, requireNoInput } from './overwriting';

const earlierKey = z.strictObject({ labs: z.record(z.string(), z.object({ questions: z.object({}) })) });

/** Does the work of `turbulence-lab key`, and returns what it prints. */
export function keyCommand({ out, course: file }: { out: string; course?: string }): string {
  const opened = openCourse(file);
  const { course } = opened;
  if (isPublished(out, opened))
    throw new InputError(`${out} would be published with the site. Keep the key in another folder.`);
  const ownPath = join(opened.roots[0], OWN_KEY);
  if (resolve(out) === ownPath) throw new InputError(`${out} is the course’s own key. Choose another name.`);
  requireNoInput(out, [], opened);
  const own = existsSync(ownPath) ? joinKeys(undefined, parseKey(readText(ownPath), OWN_KEY)).labs : {};
  if (holdsSomething(out) && !readAs(out, earlierKey))
    throw new InputError(`${out} is no answer key, and would be written over. Choose another name.`);
  const key: AnswerKey = { labs: {} };
  const unanswered: string[] = [];
  const cautions: string[] = [];
  for (const id of course.labIds) {
    const bundle = bundleLab(course, id);
    const worked = workedAnswers(course, bundle);
    const asked = Object.entries(own[id]?.questions ?? {}).filter(([question]) =>
      bundle.questions.some((one) => one.id === question),
    );
    const questions = { ...worked, ...Object.fromEntries(asked) };
    // A course that has written its own answers.md has written it for its own case.
    const isBuiltIn = !course.folder.readReplaced(`${id}/answers.md`) && Object.keys(worked).length > 0;
    const caution = isBuiltIn ? cautionFor(course.listing(id)) : undefined;
    key.labs[id] = { caution, questions };
    if (caution) cautions.push(`${id}: ${caution}\n`);
    for (const { id: question } of bundle.questions)
      if (question !== VARIANT_QUESTION && !Object.hasOwn(questions, question))
        unanswered.push(`${id}/${question}`);
  }
  writeFile(out, `${JSON.stringify(key, undefined, 1)}\n`);
  const count = Object.values(key.labs).flatMap(({ questions }) => Object.keys(questions)).length;
  const gaps =
    unanswered.length > 0 ? `There is no answer in answers.md or ${OWN_KEY} to ${listed(unanswered)}.\n` : '';
  return `${counted(count, 'worked answer')} written to ${out}. Drop that file on the marking page, and keep it from students.\n${gaps}${cautions.join('')}`;
}
