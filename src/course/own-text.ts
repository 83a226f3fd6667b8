// What course.json adds to a lab's text, and takes from it: a note, questions of its own, and questions left out.
import { suggestion } from '../common/words';
import { VARIANT_QUESTION, type LabText } from './bundle';
import type { Listing } from './course';
import { typesetOwnText, type Surroundings } from './lab-text';
import type { Path } from './schema-fault';

export function withOwnText(text: LabText, listing: Listing, around: Surroundings): LabText {
  const { id, note, leaveOut, questions, refuse } = listing;
  const typeset = (markdown: string, path: Path): string =>
    typesetOwnText(markdown, around, (cause) => refuse(path, cause));
  const known = [...text.questions.map((question) => question.id), VARIANT_QUESTION];
  for (const [i, name] of leaveOut.entries())
    if (!known.includes(name))
      refuse(['leaveOut', i], `${id} has no question ${name}. ${suggestion(name, known)}`);
  const own = questions.map((question, i) => {
    if (known.includes(question.id))
      refuse(['questions', i, 'id'], `${id} has a question ${question.id} already. Choose another id.`);
    known.push(question.id);
    return {
      id: question.id,
      title: question.title,
      isOptional: false,
      promptHtml: typeset(question.text, ['questions', i, 'text']),
    };
  });
  const noteHtml =
    note.trim() &&
    `<aside class="course-note" aria-label="A note for this course">${typeset(note, ['note'])}</aside>`;
  return {
    ...text,
    readingHtml: noteHtml + text.readingHtml,
    questions: [...text.questions.filter((question) => !leaveOut.includes(question.id)), ...own],
  };
}

/** The same changes to text.md itself, for notebooks and for the search of the readings. */
export function ownMarkdown(markdown: string, { note, leaveOut, questions }: Listing): string {
  const added = questions
    .map(({ id, title, text }) => `\n### ${title} {#${id}}\n\n${text.trim()}\n\n`)
    .join('');
  const parts = markdown.split(/^(?=## )/m);
  let at = parts.findLastIndex((part) => /^## +Questions\s*$/m.test(part));
  if (at < 0 && added) at = parts.push('\n## Questions\n') - 1;
  const isKept = (entry: string): boolean => !leaveOut.includes(/^### .*\{#([\w-]+)/.exec(entry)?.[1] ?? '');
  if (at >= 0)
    parts[at] =
      parts[at]
        .split(/^(?=### )/m)
        .filter(isKept)
        .join('') + added;
  return (note.trim() && `${note.trim().replace(/^/gm, '> ')}\n\n`) + parts.join('');
}
