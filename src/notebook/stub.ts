// A task as a Python function to write. It is made from the starter, so it can hold nothing of the solution.
import type { FunctionDeclaration, Node } from '@babel/types';
import { NO_SOLUTION, pythonName } from '../coursework/notebook/format';
import type { TaskExamples } from '../runtime/check/examples';
import { declaredBy } from '../runtime/syntax/bindings';
import { namesWithin, parseScript, spanOf, textOf } from '../runtime/syntax/parse';
import { typed, typeHint, typeWords } from './python-types';
import { translated } from './translate';

const WIDTH = 100;

interface Declared {
  node?: Node | null;
  comment: string;
}

/** What a script declares or imports at its top level, each with the comment that documents it. */
export function declarationsOf(script: string): Map<string, Declared> {
  const { program, comments } = parseScript(script);
  const entries = program.body.flatMap((statement) => {
    const end = script.slice(0, spanOf(statement).start).trimEnd().length;
    const text = comments?.find((one) => one.end === end && one.value.startsWith('*'))?.value ?? '';
    const comment = text
      .replace(/^\s*\*/gm, '')
      .replace(/\s+/g, ' ')
      .trim();
    return declaredBy(statement).map(({ id, init }) => [id.name, { node: init, comment }] as const);
  });
  return new Map(entries);
}

export function wrapped(text: string, indent = ''): string[] {
  const lines = text.match(new RegExp(`\\S.{0,${WIDTH - 12}}(?=\\s|$)|\\S+`, 'g')) ?? [];
  return lines.map((line, i) => (i > 0 ? indent : '') + line.trimEnd());
}

/** Each case's arguments as Python gets them. Those that a case leaves out at the end take their defaults. */
export function pythonArguments({ parameters, practice, own, reals }: TaskExamples): unknown[][] {
  const cases = [...practice.map(({ given }) => given), ...own];
  const columns = parameters.map((name, i) =>
    typed(
      cases.map((given) => given[i]),
      name,
      reals,
    ),
  );
  return cases.map((given, row) =>
    columns.slice(0, given.findLastIndex((arg) => arg !== undefined) + 1).map((column) => column[row]),
  );
}

function docstring(summary: string, task: TaskExamples, columns: unknown[][], results: unknown[]): string[] {
  const described = task.parameters.flatMap((name, i) => {
    const words = typeWords(columns[i]);
    return /^(\w+)$/.test(words) ? [] : wrapped(`${pythonName(name)}: ${words}`, '    ');
  });
  const returned = typeWords(results);
  const result = /^\w+$/.test(returned) ? [] : wrapped(`Returns: ${returned}`, '    ');
  const details = [...described, ...result];
  const lines = [...wrapped(summary), ...(details.length > 0 ? ['', ...details] : [])];
  const text = lines.join('\n').replaceAll('\\', '\\\\').replaceAll('"', "'");
  return `"""${text}${lines.length > 1 ? '\n' : ''}"""`.split('\n');
}

/** The type of a parameter that no case gives, from its declaration. */
function declaredHint(declaration: string): string {
  if (/Array|\[\]/.test(declaration)) return 'np.ndarray';
  return /boolean|true|false/.test(declaration) ? 'bool' : 'float';
}

interface Context {
  starter: string;
  declarations: Map<string, Declared>;
  constants: string[];
  /** It stands in the docstring of a function that has no comment. */
  title: string;
}

/** The task's cell: its stub, and the call of its check. */
export function stub(task: TaskExamples, { starter, declarations, constants, title }: Context): string {
  const { node, comment } = declarations.get(task.task) as Declared;
  const { params, body } = node as FunctionDeclaration;
  const cases = pythonArguments(task);
  const columns = task.parameters.map((_, i) => cases.map((given) => given[i]));
  const results = typed(
    task.practice.map(({ expected }) => expected.returned),
    task.task,
    task.reals,
  );
  const known = new Set([...constants, ...task.parameters]);
  const inPython = (part: Node): string[] =>
    translated(part, known) ?? [`# On the page: ${textOf(part, starter).replace(/\s+/g, ' ')}`];

  const given: string[] = [];
  let isOptional = false;
  const list = params.map((parameter, i) => {
    const name = pythonName(task.parameters[i]);
    const hint = columns[i].some((value) => value !== undefined)
      ? typeHint(columns[i], 'Record')
      : declaredHint(textOf(parameter, starter));
    const initial = parameter.type === 'AssignmentPattern' ? parameter.right : undefined;
    isOptional ||= initial !== undefined || cases.some((args) => args.length <= i);
    const annotated = (type: string): string => `${name}: ${type}`;
    if (!isOptional) return annotated(hint);
    const [value] = (initial && translated(initial, known)) ?? [];
    // Python works a default out only once, before any argument is known.
    const isFixed =
      initial &&
      value &&
      !value.startsWith('np.zeros') &&
      !task.parameters.some((other) => namesWithin(initial).has(other));
    if (isFixed) return `${annotated(hint)} = ${value}`;
    if (initial)
      given.push(...(value ? [`if ${name} is None:`, `    ${name} = ${value}`] : inPython(initial)));
    return `${annotated(`${hint} | None`)} = None`;
  });
  // The starter's last statement is its call of the reference.
  given.push(...body.body.slice(0, -1).flatMap(inPython));

  const name = pythonName(task.task);
  const head = (inside: string): string => `def ${name}(${inside}) -> ${typeHint(results, 'dict')}:`;
  const short = head(list.join(', '));
  const signature = short.length <= WIDTH ? short : head(`\n${list.map((one) => `    ${one},\n`).join('')}`);
  const lines = [...docstring(comment || title, task, columns, results), ...given, NO_SOLUTION];
  return `${signature}\n${lines.map((line) => line && `    ${line}`).join('\n')}\n\n\ncheck(${name}, "${task.task}")`;
}
