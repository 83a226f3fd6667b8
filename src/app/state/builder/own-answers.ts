// The worked answers and rubrics that a draft's author has written.
import { cautionFor, type AnswerKey } from '../../../course/answer-key';
import type { LabSettings } from '../../../course/course-schema';
import { labsOf, withValue, type Draft } from './draft';

type Question = LabSettings['questions'][number] & { lab: string };

/** Marking numbers a rubric's items itself. */
const LIST_MARK = /^\s*([-*•]|\d[.)])(\s+|$)/;

/** The course's own key. It also tells the marker where the built-in answers were computed from other data. */
export function ownKey(draft: Draft): AnswerKey {
  const labs: AnswerKey['labs'] = {};
  const listed = new Map(labsOf(draft).map(({ lab }) => [lab.id, lab]));
  const itemsOf = (lines: string[]): string[] =>
    lines.map((line) => line.replace(LIST_MARK, '').trim()).filter(Boolean);
  for (const id of new Set([...listed.keys(), ...Object.keys(draft.answers)])) {
    const written = Object.entries(draft.answers[id]?.questions ?? {}).map(
      ([question, { answer = '', rubric = [] }]) => [question, { answer, rubric: itemsOf(rubric) }] as const,
    );
    const caution = cautionFor(listed.get(id) ?? { data: {}, defaults: {} });
    if (caution ?? written.length > 0) labs[id] = { caution, questions: Object.fromEntries(written) };
  }
  return { labs, isOwn: true };
}

const questionsOf = (draft: Draft): Question[] =>
  labsOf(draft).flatMap(({ lab }) => lab.questions.map((question) => ({ ...question, lab: lab.id })));

/** The course's own questions that have no worked answer. */
export const unanswered = (draft: Draft): Question[] =>
  questionsOf(draft).filter(({ lab, id }) => !draft.answers[lab]?.questions[id]?.answer?.trim());

/** Takes the answers that the draft lacks from a key. What has been typed stays. */
export function withAnswers(draft: Draft, key: AnswerKey['labs'], wanted = unanswered(draft)): Draft {
  return wanted.reduce((rest, { lab, id }) => {
    const [found, typed] = [key, draft.answers].map((answers) => answers[lab]?.questions[id]);
    if (!found) return rest;
    const rubric = typed?.rubric?.join('').trim() ? typed.rubric : found.rubric;
    return withValue(rest, ['answers', lab, 'questions', id], { answer: found.answer, rubric });
  }, draft);
}

/** Takes the answers that the draft lacks from other drafts of the same course, or that ask the same question. */
export function withAnswersOf(others: Draft[], draft: Draft): Draft {
  return others.reduce((rest, other) => {
    const isSameQuestion = ({ id, text }: Question): boolean =>
      other.course.title === draft.course.title ||
      questionsOf(other).some((question) => question.id === id && question.text === text);
    return withAnswers(rest, other.answers, unanswered(rest).filter(isSameQuestion));
  }, draft);
}
