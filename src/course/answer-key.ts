// The worked answers and rubrics of a course. Each lab keeps its own in answers.md, which no built site holds.
import * as z from 'zod';
import { InputError } from '../common/input-error';
import { listed, suggestion } from '../common/words';
import { parseOrRefuse, pathText } from './schema-fault';

const workedAnswerSchema = z.object({
  /** Markdown, with $…$. */
  answer: z.string().max(20_000),
  rubric: z.array(z.string().min(1).max(1000)).max(9),
  /** The course has written this answer itself, so the lab's caution is not about it. */
  isOwn: z.boolean().optional(),
});

/** The name of a course's own key, which lies beside its course.json. */
export const OWN_KEY = 'own-key.json';

export const keySchema = z.object({
  labs: z.record(
    z.string(),
    z.object({
      /** This says that the answers' numbers are not those of this course's own data or defaults. */
      caution: z.string().max(1000).optional(),
      questions: z.record(z.string(), workedAnswerSchema),
    }),
  ),
  /** It holds only what a course has written itself, and goes with the key of the built-in labs. */
  isOwn: z.boolean().optional(),
});

export type WorkedAnswer = z.infer<typeof workedAnswerSchema>;
export type AnswerKey = z.infer<typeof keySchema>;

/** The answers of both keys. Where both answer a question, the course's own counts. */
export function joinKeys(given: AnswerKey | undefined, own: AnswerKey | undefined): AnswerKey {
  const labs = { ...given?.labs };
  for (const [id, lab] of Object.entries(own?.labs ?? {})) {
    const questions = { ...labs[id]?.questions };
    for (const [name, answer] of Object.entries(lab.questions)) questions[name] = { ...answer, isOwn: true };
    labs[id] = { ...labs[id], ...lab, questions };
  }
  return { labs };
}

/** For a lab whose course has changed what the worked answers were computed from. */
export function cautionFor({ data, defaults }: Record<'data' | 'defaults', object>): string | undefined {
  const own = Object.entries({ data, defaults }).flatMap(([what, given]) =>
    Object.keys(given).length > 0 ? what : [],
  );
  return own.length > 0
    ? `The numbers in the built-in answers are for the lab’s built-in ${listed(own)}, and this course has its own.`
    : undefined;
}

export function parseKey(text: string, name: string): AnswerKey {
  let key: unknown;
  try {
    key = JSON.parse(text);
  } catch {
    throw new InputError(`${name} is an answer key that is damaged or cut short.`);
  }
  return parseOrRefuse(keySchema, key, ({ path, cause }) => {
    throw new InputError(`${name}, ${pathText(path) || 'the top'}: ${cause}`);
  });
}

/** Under each `## question-id` stands the answer, then a line `Rubric:` and a list of two to four items. */
export function readAnswers(
  markdown: string,
  path: string,
  questions: string[],
): Record<string, WorkedAnswer> {
  const text = markdown.replaceAll('\r\n', '\n');
  const answers: Record<string, WorkedAnswer> = {};
  for (const { 1: id, 2: body, index } of text.matchAll(/^## +(.*?) *\n([^]*?)(?=^## |(?![^]))/gm)) {
    const refuse = (cause: string): never => {
      throw new InputError(`${path}, line ${text.slice(0, index).split('\n').length}: ${cause}`);
    };
    if (!questions.includes(id)) refuse(`text.md has no question ${id}. ${suggestion(id, questions)}`);
    if (Object.hasOwn(answers, id)) refuse(`${id} is answered twice.`);
    const [answer, list = ''] = body.split(/^Rubric: *$/m).map((part) => part.trim());
    const rubric = list
      .split(/^[-*] +/m)
      .slice(1)
      .map((item) => item.trim().replace(/\s+/g, ' '));
    if (!answer || rubric.length < 2 || rubric.length > 4)
      refuse('write the answer, then a line "Rubric:" and a list of two to four items.');
    answers[id] = { answer, rubric };
  }
  return answers;
}
