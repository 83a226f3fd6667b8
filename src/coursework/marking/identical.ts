// Finds tasks and answers that are the same between students, ignoring comments, names and spacing.
import { listed } from '../../common/words';
import { VARIANT_QUESTION } from '../../course/bundle';
import { folded } from '../folded';
import { answerTo, notebookCode, type HandedLab } from '../hand-in';
import { taskBody } from '../../runtime/syntax/task-code';
import { grouped } from './grouped';
import { TASK } from './marks';
import { partsOf } from './scores';
import type { SubmittedLab } from './work';

/** Below these lengths, honest work is often alike: about six lines of code, and a long sentence. */
const LEAST = { tokens: 70, words: 15 };
const NAMES_SHOWN = 3;

const TOKEN = /\/\/.*|\/\*[^]*?\*\/|'[^'\n]*'|"[^"\n]*"|\.[A-Za-z_$][\w$]*|[\p{L}_$][\p{L}\d_$]*|[\d.]+|\S/gu;
const KEYWORD = /^(if|else|for|of|in|while|do|return|new|function|break|continue|Math)$/;

function codeShape(body: string): string | undefined {
  const names: string[] = [];
  const tokens = (body.replace(/:\s*(number|Float64Array)(\[\])*/g, '').match(TOKEN) ?? []).filter(
    (token) => !/^(\/[/*]|;$|(const|let|var)$)/.test(token),
  );
  const shape = tokens.map((token) => {
    if (!/^[\p{L}_$]/u.test(token) || KEYWORD.test(token)) return token;
    return `#${names.includes(token) ? names.indexOf(token) : names.push(token) - 1}`;
  });
  return shape.length >= LEAST.tokens ? shape.join(' ') : undefined;
}

/** In a notebook, the stub's signature and docstring, the comments and the call of `check` are left out. */
function bodyOf(handed: HandedLab, task: string): string {
  if (!handed.notebook) return taskBody(handed.code, task) ?? '';
  const cell = notebookCode(handed, task) ?? '';
  return cell
    .slice(cell.indexOf(':\n') + 1)
    .replace(/"""[^]*?"""|#.*|^check\(.*/gm, '')
    .replaceAll('//', '÷');
}

function answerShape(answer: string, name: string): string | undefined {
  const wordsOf = (text: string): string[] => folded(text).match(/[\p{L}\p{N}]+/gu) ?? [];
  const own = wordsOf(name);
  const words = wordsOf(answer.replace(/!\[.*?\]\(.*?\)/g, '')).filter((word) => !own.includes(word));
  return words.length >= LEAST.words ? words.join(' ') : undefined;
}

const shapes = new WeakMap<HandedLab, Map<string, string | undefined>>();

function shapeOf({ handed, student }: SubmittedLab, part: string): string | undefined {
  const known = shapes.get(handed) ?? new Map<string, string | undefined>();
  shapes.set(handed, known);
  if (!known.has(part))
    known.set(
      part,
      part.startsWith(TASK)
        ? codeShape(bodyOf(handed, part.slice(TASK.length)))
        : answerShape(answerTo(handed, part), student.name),
    );
  return known.get(part);
}

/** For each hand-in that counts, the other students' hand-ins with an identical part, listed by part. */
export function identicalParts(submitted: SubmittedLab[]): Map<SubmittedLab, Map<string, SubmittedLab[]>> {
  const found = new Map<SubmittedLab, Map<string, SubmittedLab[]>>();
  for (const ofLab of grouped(
    submitted.filter(({ counts }) => counts),
    ({ entry }) => entry.id,
  ).values()) {
    for (const part of partsOf(ofLab[0].entry).filter((one) => one !== VARIANT_QUESTION)) {
      for (const [shape, alike] of grouped(ofLab, (work) => shapeOf(work, part) ?? '')) {
        if (!shape || alike.length < 2) continue;
        for (const work of alike)
          found.set(
            work,
            (found.get(work) ?? new Map<string, SubmittedLab[]>()).set(
              part,
              alike.filter((other) => other !== work),
            ),
          );
      }
    }
  }
  return found;
}

export function identicalNotes(
  { entry }: SubmittedLab,
  shared: Map<string, SubmittedLab[]> = new Map(),
): string[] {
  return [...shared].map(([part, others]) => {
    const names = others.slice(0, NAMES_SHOWN).map(({ student }) => student.name);
    const more = others.length > NAMES_SHOWN ? [`${others.length - NAMES_SHOWN} more`] : [];
    const place = part.startsWith(TASK)
      ? `Task ${entry.tasks.indexOf(part.slice(TASK.length)) + 1}`
      : `Answer ${entry.questions.indexOf(part) + 1}`;
    return `${place} is the same as that of ${listed([...names, ...more])}.`;
  });
}
