// A lab as a Jupyter notebook that needs only numpy and matplotlib.
import { listed } from '../common/words';
import {
  VARIANT_QUESTION,
  type LabBundle,
  type LabEntry,
  type LabSource,
  type PythonFunction,
} from '../course/bundle';
import { FIGURE_SCHEME } from '../coursework/answer-figures';
import type { Picture, Student } from '../coursework/fields';
import {
  answerMark,
  HEADER_START,
  MAX_SOURCES,
  NO_ANSWER,
  NOTEBOOK_VERSION,
} from '../coursework/notebook/format';
import { notebookSeed, RECORD_TYPE, type Header } from '../coursework/notebook/format';
import { ownCase } from '../coursework/own-case';
import type { ParameterValues } from '../lab/definition';
import { ROUNDING } from '../runtime/check/compare';
import type { TaskExamples } from '../runtime/check/examples';
import { COMMON_FACTORS } from '../runtime/check/verdict';
import { NAN_ADVICE } from '../runtime/run/output';
import type { Result } from '../runtime/run/result';
import type { NotebookInputs } from '../runtime/notebook-inputs';
import { asText, code, folded, notebookFile, oneLine, text, type Cell } from './cells';
import checking from './checking.py?raw';
import { figureData } from './figure-data';
import { givenCells, libraryHelpers, namesIn } from './given';
import drawing from './helpers.py?raw';
import { markdownCode } from './markdown-text';
import { literal, packed } from './python-data';
import { readingSections, sectionCells, type ReadPicture, type Section } from './reading';
import { dataCells, runCells } from './run-cells';
import { declarationsOf, pythonArguments, stub } from './stub';
import { cellsFingerprint } from './untouched';

export interface NotebookParts {
  /** The course's title, and its labs. */
  course: string;
  labs: Pick<LabEntry, 'id' | 'solutions'>[];
  bundle: LabBundle;
  source: LabSource;
  readPicture: ReadPicture;
  params: ParameterValues;
  result: Result;
  /** Calls `notebookInputs` wherever the lab's code may run. */
  inputs: (seed: number, names: string[]) => NotebookInputs | Promise<NotebookInputs>;
  /** Without a student, the notebook is only for practice. */
  student?: Student;
  /** What the student has answered so far. */
  work?: { answers: Record<string, string>; answerFigures?: Record<string, Picture> };
}

const INTRODUCTION = `Run all the cells first. The folded ones hold helpers and data, and can stay folded. The text is that of the lab’s page, so where it speaks of controls, the code pane or TypeScript, it means that page.`;

const ON_TASKS = `Each task is a function for you to write, which \`check\` then tries. Arrays are numpy’s. Where the text has an object, such as \`{ x, y }\`, you return a dict, and you are given a \`Record\`: a dict whose entries are also attributes.`;

const ON_ANSWERS =
  'Write each answer under its question, in as many cells as you like, with formulas, code and plots.';

const HANDING_IN = `## Handing in

Restart the kernel, run all the cells, and save the notebook **with its outputs**: the marker runs no Python, and reads what is recorded in them. To see what the marker will see, drop the .ipynb file on the lab’s page. Then give it to your learning platform.`;

/** What checking.py shares with the marker's own code. */
const RULES = {
  rounding: ROUNDING,
  factors: COMMON_FACTORS.map(([factor, message]) => ({ factor, message })),
  notFinite: NAN_ADVICE,
  recordType: RECORD_TYPE,
  mostSources: MAX_SOURCES,
};

/** A plain list of numbers would be packed as one array, so lists of arguments are packed by position. */
const asList = (entries: unknown[]): object => ({ positions: { ...entries.map((entry) => entry ?? null) } });

function packedTask(task: TaskExamples, seed: number): string {
  const { parameters, tolerance, fingerprint, mistakes, practice } = task;
  const cases = pythonArguments(task).map((given, i) => ({
    given: asList(given),
    ...(i < practice.length && {
      returned: practice[i].expected.returned ?? null,
      after: asList(practice[i].expected.args),
      mistaken: asList(practice[i].mistaken),
    }),
  }));
  return packed({ parameters, tolerance, fingerprint, seed, mistakes, cases });
}

function foldedCells(
  parts: NotebookParts,
  { tasks, excerpts }: NotebookInputs,
  seed: number,
  helpers: PythonFunction[],
): Cell[] {
  const { course, bundle, student, result } = parts;
  const checks = Object.fromEntries(tasks.map(({ task, fingerprint }) => [task, fingerprint]));
  const header: Header = {
    version: NOTEBOOK_VERSION,
    course,
    lab: bundle.id,
    student,
    madeAt: Date.now(),
    checks,
  };
  const figures = Object.fromEntries(result.figures.map((figure) => [figure.id, figureData(figure)]));
  const data = Object.fromEntries(Object.entries(excerpts).map(([role, excerpt]) => [role, excerpt.data]));
  const functions = helpers.map((helper) => helper.code);
  return [
    folded('helpers', [drawing.trim(), checking.trim(), ...functions].join('\n\n\n')),
    folded(
      'data and checks',
      [
        HEADER_START + JSON.stringify(header),
        `data = unpack(${packed(data)})`,
        `tables = unpack(${packed(result.tables)})`,
        `figures = unpack(${packed(figures)})`,
        `_RULES = unpack(${packed(RULES)})`,
        `_TASKS = {\n${tasks.map((task) => `    "${task.task}": ${packedTask(task, seed)},\n`).join('')}}`,
      ].join('\n'),
    ),
  ];
}

function answerCell(
  id: string,
  { answers = {}, answerFigures = {} }: Partial<NotebookParts['work']> = {},
): Cell {
  const source = Object.entries(answerFigures).reduce(
    (answer, [figure, { image }]) => answer.replaceAll(`(${FIGURE_SCHEME}${figure})`, `(${image})`),
    Object.hasOwn(answers, id) ? answers[id].trim() : '',
  );
  return { cell_type: 'markdown', source: source || NO_ANSWER };
}

/** An earlier lab that the course leaves out has no policy of its own, and takes this lab's. */
function isWithheld({ taskOf }: PythonFunction, { labs, bundle }: NotebookParts): boolean {
  const policyOf = (lab: string): string | undefined => labs.find(({ id }) => id === lab)?.solutions;
  return taskOf !== undefined && (policyOf(taskOf) ?? policyOf(bundle.id)) !== 'shown';
}

function ownCaseSections({ bundle, student }: NotebookParts): Section[] {
  const mine = student && ownCase(bundle.id, bundle.manifest, student.id);
  if (!mine) return [];
  const settings = markdownCode(literal(mine.settings));
  const how = `On the lab’s page, give your ID under this question and press “Set up my case”, which sets ${settings} and leaves the rest at their defaults. Write only the number below.`;
  return [{ id: VARIANT_QUESTION, markdown: `### Your own case\n\n${asText(mine.prompt)}\n\n${how}` }];
}

/** The text of an .ipynb file. */
export async function writeNotebook(parts: NotebookParts): Promise<string> {
  const { bundle, source, student, work } = parts;
  const { starter, manifest } = bundle;
  const seed = notebookSeed(bundle.id, student?.id ?? '');
  const declarations = declarationsOf(starter);
  const inputs = await parts.inputs(seed, [...declarations.keys()]);
  const taskOf = (id?: string): TaskExamples | undefined => inputs.tasks.find(({ task }) => task === id);

  const sections = await readingSections(source, parts.readPicture);
  const lastQuestion = sections.findLastIndex(({ id }) => id);
  sections.splice(lastQuestion < 0 ? sections.length : lastQuestion + 1, 0, ...ownCaseSections(parts));

  // The names of the script that a task's text offers it.
  const namedIn = ({ id, markdown }: Section): string[] =>
    namesIn(markdown).filter((name) => declarations.has(name) && taskOf(id)?.barred.includes(name) === false);
  const constants = Object.keys(inputs.constants);
  const own = [...constants, ...bundle.tasks.map(({ id }) => id), ...source.helpers.map(({ name }) => name)];
  const withheld = source.helpers.filter((helper) => isWithheld(helper, parts));
  const helpers = [
    ...libraryHelpers(sections.flatMap(namedIn), own),
    ...source.helpers.filter((helper) => !withheld.includes(helper)),
  ];
  const given = givenCells(
    constants.map((name) => [name, inputs.constants[name], declarations.get(name)?.comment ?? '']),
    helpers,
    withheld,
  );

  const cellsOf = (section: Section): Cell[] => {
    const { id, markdown } = section;
    const task = taskOf(id);
    if (id && bundle.questions.some((question) => question.id === id))
      return [...sectionCells(markdown, source, answerMark(id)), answerCell(id, work)];
    if (!task) return sectionCells(markdown, source);
    const lacking = namedIn(section).filter(
      (name) => ![...own, ...task.parameters, ...helpers.map((helper) => helper.name)].includes(name),
    );
    const note =
      lacking.length > 0
        ? `\n\nThis notebook has no ${listed(lacking.map(markdownCode), 'or')}: use numpy, or write your own.`
        : '';
    const title = bundle.tasks.find((one) => one.id === id)?.title ?? '';
    return [
      ...(task === taskOf(sections.find((one) => taskOf(one.id))?.id) ? given : []),
      ...sectionCells(markdown + note, source),
      code(stub(task, { starter, declarations, constants, title })),
    ];
  };
  const firstWork = sections.findIndex(({ markdown }) =>
    /^## (Tasks|Questions|References)\s*(\n|$)/.test(markdown),
  );
  const run = [...dataCells(inputs.excerpts), ...runCells(manifest, parts.params, parts.result)];
  const opening = [
    `# ${oneLine(manifest.title)}`,
    INTRODUCTION,
    inputs.tasks.length > 0 && ON_TASKS,
    ON_ANSWERS,
    !student && 'This copy is for practice, and cannot be handed in.',
  ];
  const cells = [
    text(opening.filter(Boolean).join('\n\n')),
    ...(student
      ? [
          code(
            `STUDENT_NAME = ${literal(student.name)}\nSTUDENT_ID = ${literal(student.id)}  # Your cases follow from this. If it is wrong, download the notebook again.`,
          ),
        ]
      : []),
    ...foldedCells(parts, inputs, seed, helpers),
    ...sections
      .map(cellsOf)
      .toSpliced(firstWork < 0 ? sections.length : firstWork, 0, run)
      .flat(),
    ...(student ? [text(HANDING_IN)] : []),
    ...(student && inputs.tasks.length === 0 ? [code('record_time()')] : []),
  ];
  const hasAnswers = Object.values(work?.answers ?? {}).some((answer) => answer.trim());
  return notebookFile(cells, { turbulence_lab_blank: hasAnswers ? '' : cellsFingerprint(cells) });
}
