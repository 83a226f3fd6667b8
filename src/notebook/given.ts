// What a notebook gives its tasks to work with: the script's constants, and helpers in Python.
import { listed } from '../common/words';
import type { PythonFunction } from '../course/bundle';
import { pythonFunctions } from '../course/python-helpers';
import { NO_SOLUTION, pythonName } from '../coursework/notebook/format';
import { isList } from '../runtime/load/numbers';
import { code, text, type Cell } from './cells';
import library from './library.py?raw';
import { markdownCode } from './markdown-text';
import { literal } from './python-data';
import { wrapped } from './stub';

/** The names within the code spans of a text. */
export function namesIn(markdown: string): string[] {
  return [
    ...new Set(markdown.match(/`[^`\n]+`/g)?.flatMap((span) => span.match(/(?<![.\w])[A-Za-z]\w*/g) ?? [])),
  ];
}

/** Those functions of the script library that the tasks' text names and the lab has no version of. */
export function libraryHelpers(names: string[], taken: string[]): PythonFunction[] {
  return pythonFunctions(library).filter(({ name }) => names.includes(name) && !taken.includes(name));
}

/** A function's signature and docstring, and the docstring's first line. */
function headOf({ name, code: source }: PythonFunction): Record<'head' | 'signature' | 'summary', string> {
  const [head = `def ${name}(*given):\n`, signature = name, docstring = ''] =
    /^def ([^]*?):\n(?:\s*"""([^]*?)"""\n)?/m.exec(source) ?? [];
  return { head, signature, summary: docstring.trim().split('\n')[0] };
}

function helperLine(helper: PythonFunction): string {
  const { signature, summary } = headOf(helper);
  return `- ${markdownCode(signature)}${summary && `: ${summary}`}`;
}

/** `withheld` are helpers that would give away a hidden solution, so the student gets only their heads. */
export function givenCells(
  constants: [name: string, value: unknown, comment: string][],
  helpers: PythonFunction[],
  withheld: PythonFunction[],
): Cell[] {
  const lines = constants.flatMap(([name, value, comment]) => [
    ...wrapped(comment).map((line) => `# ${line}`),
    `${pythonName(name)} = ${isList(value) ? `np.array(${literal(value)})` : literal(value)}`,
  ]);
  const offered = helpers.filter(({ name }) => /^[^_]/.test(name));
  const names = listed(withheld.map(({ name }) => markdownCode(name)));
  return [
    lines.length > 0 && code(lines.join('\n')),
    offered.length > 0 &&
      text(`Besides numpy, your tasks can call these:\n\n${offered.map(helperLine).join('\n')}`),
    withheld.length > 0 &&
      text(`The tasks can also use ${names}, from an earlier lab’s tasks. Put your own code here.`),
    ...withheld.map((helper) => code(`${headOf(helper).head}    ${NO_SOLUTION}`)),
  ].filter((cell) => cell !== false);
}
