import { InputError } from '../common/input-error';
import { freshSeed } from '../common/seed';
import { courseDefinition } from '../course/settings';
import { failedCase } from '../coursework/failed-case';
import { resolveParameters } from '../lab/parameters';
import { adviceOn } from '../runtime/advice/advice';
import { explainFailure, explainReports, uncheckedReports } from '../runtime/advice/explain';
import { checkScript } from '../runtime/check/check';
import type { TaskReport } from '../runtime/check/task-report';
import { describeFailure, failureText, ScriptError } from '../runtime/load/failure';
import { Lab } from '../runtime/load/lab';
import { ScriptConsole } from '../runtime/load/script-console';
import { isSymptom } from '../runtime/run/output';
import { Run } from '../runtime/run/run';
import { guardLoops } from '../runtime/syntax/guard-loops';
import { readText } from './disk';
import type { CheckOptions, JobListener } from './job';
import { openCourse } from './open-course';
import { courseRoleFiles, readRoles } from './role-data';

const VERDICTS = {
  passed: 'It agrees with the reference.',
  untouched: 'It still runs on the reference.',
  failed: '',
};

const atLine = ({ line, message }: { line?: number; message: string }): string =>
  line ? `Line ${line}: ${message}` : message;

function verdictText(report: TaskReport): string {
  const { status, message = VERDICTS[status], line } = report;
  return [atLine({ line, message }), failedCase(report)].filter(Boolean).join(' ');
}

/** Does the work of `turbulence-lab check LAB --script FILE`: what pressing Run does on the page. */
export async function checkScriptCommand(
  labs: string[],
  file: string,
  options: CheckOptions,
  listener: JobListener,
): Promise<string> {
  if (labs.length !== 1)
    throw new InputError('--script needs one lab, as in: check reynolds-stress --script mine.ts');
  const { course, roots } = openCourse(options.course);
  const code = readText(file).replaceAll('\r\n', '\n');
  const lab = new Lab(course.sources(labs[0]), new ScriptConsole(({ text }) => listener.onPrint(text)));
  const definition = courseDefinition(course, lab);
  listener.onWait();
  const { data } = await readRoles(
    definition,
    roots,
    courseRoleFiles(course.listing(lab.id), definition, roots),
  );
  const [advice, guarded] = [adviceOn(code), guardLoops(code)];
  const notes = new Set(advice.map(atLine));

  listener.onProgress();
  try {
    const params = resolveParameters(definition);
    const { warnings } = new Run(lab, {
      code: guarded,
      params,
      data,
      onProgress: () => listener.onProgress(),
    }).result();
    for (const warning of warnings) if (advice.length === 0 || !isSymptom(warning)) notes.add(warning);
  } catch (error) {
    const failure = explainFailure(describeFailure(error), advice);
    if (advice.length === 0 || !failure.message.includes('NaN'))
      notes.add(failure.file?.includes('/') ? failureText(failure) : atLine(failure));
  }

  listener.onProgress();
  let reports: TaskReport[];
  try {
    reports = explainReports(checkScript(lab, guarded, freshSeed()), code, advice);
  } catch (error) {
    if (!(error instanceof ScriptError)) throw error;
    reports = uncheckedReports(lab.tasks, code, explainFailure(error.failure, advice));
  }
  const tasks = reports.map(
    (report) => [report.task, { status: report.status, message: verdictText(report) }] as const,
  );
  if (options.json) return `${JSON.stringify({ tasks: Object.fromEntries(tasks), notes: [...notes] })}\n`;
  const lines = tasks.map(([task, { status, message }]) => `${status.padEnd(10)} ${task}: ${message}\n`);
  return [...lines, ...[...notes].map((note) => `${'note'.padEnd(10)} ${note}\n`)].join('');
}
