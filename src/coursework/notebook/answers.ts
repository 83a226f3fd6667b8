// A notebook's answers. Each is all that stands between its question and the lab's next text.
import { figureMark } from '../answer-figures';
import { MAX_ANSWER_LENGTH, type Picture } from '../fields';
import { fingerprint } from '../fingerprint';
import { asPicture, type Cell } from './cells';
import { MARK, NO_ANSWER } from './format';

const MAX_PICTURES = 100;
const CUT_SHORT = '\n\n(The rest is too long to show. Open the notebook to read it.)';

/** Jupyter and VS Code attach a pasted picture to its cell, and Colab writes it into the text. */
const PASTED_PICTURE = /!\[[^[\]\n]{0,200}\]\((?:attachment:([^)\n]{1,200})|(data:image\/[\w+/=;,]+))\)/g;

/** The fence is longer than any within the code, which would close it. */
function fenced(code: string): string {
  const longest = (code.match(/~+/g) ?? []).reduce((most, { length }) => Math.max(most, length), 3);
  const fence = '~'.repeat(longest + 1);
  return `${fence}\n${code}\n${fence}`;
}

interface Answers {
  /** It has an entry, perhaps empty, for every question that the notebook asks. */
  answers: Record<string, string>;
  answerFigures: Record<string, Picture>;
}

export function readAnswers(cells: Cell[]): Answers {
  const figures = new Map<string, Picture>();
  const shown = (image: string | undefined): string => {
    if (!image || figures.size >= MAX_PICTURES) return '(A picture that cannot be shown here.)';
    const id = fingerprint(image);
    figures.set(id, { title: 'A picture from the notebook', description: '', image });
    return figureMark('A picture', id);
  };
  const markdownOf = ({ isCode, source, pictures, attachments }: Cell): string => {
    const text = source.replaceAll(NO_ANSWER, '').trim();
    if (isCode) return text && [fenced(text), ...pictures.map(shown)].join('\n\n');
    return text.replace(PASTED_PICTURE, (_, name?: string, address?: string) =>
      shown(address ? asPicture(address) : attachments.get(name?.replaceAll('%20', ' ') ?? '')),
    );
  };

  const parts = new Map<string, string[]>();
  let open: string[] | undefined;
  for (const cell of cells) {
    const mark = cell.isCode ? null : MARK.exec(cell.source);
    if (mark) open = mark[1] ? (parts.get(mark[1]) ?? []) : undefined;
    if (mark && open) parts.set(mark[1], open);
    open?.push(markdownOf(mark ? { ...cell, source: cell.source.slice(mark.index + mark[0].length) } : cell));
  }
  const answers = [...parts].map(([id, all]): [string, string] => {
    const text = all.filter(Boolean).join('\n\n');
    const fits = text.length <= MAX_ANSWER_LENGTH;
    return [id, fits ? text : text.slice(0, MAX_ANSWER_LENGTH - CUT_SHORT.length) + CUT_SHORT];
  });
  return { answers: Object.fromEntries(answers), answerFigures: Object.fromEntries(figures) };
}
