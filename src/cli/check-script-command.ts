import { InputError } from '../common/input-error';
import { freshSeed } from '../common/seed';
import { courseDefinition } from '../course/settings';
import { failedCase } from '../coursework/failed-case';
import { resolveParameters } from '../lab/parameters';
import { isExplained, warningsBeside } from '../runtime/advice/habit';
import { checkScript } from '../runtime/check/check';
import type { TaskReport } from '../runtime/check/task-report';
import { failureText } from '../runtime/load/failure';
import { Lab } from '../runtime/load/lab';
import { ScriptConsole } from '../runtime/load/script-console';
import { Run } from '../runtime/run/run';
import { tryScript } from '../runtime/try-script';
import { readText } from './disk';
import { REASON, type CheckOptions, type JobListener } from './job';
import { openCourse } from './open-course';
import { courseRoleFiles, readRoles } from './role-data';

const VERDICTS = {
  passed: 'It agrees with the reference.',
  untouched: 'It still runs on the reference.',
  failed: '',
  waiting: '',
};

const atLine = ({ line, message }: { line?: number; message: string }): string =>
  line ? `Line ${line}: ${message}` : message;

function verdictText(report: TaskReport): string {
  const { status, message = VERDICTS[status], line } = report;
  return [atLine({ line, message }), failedCase(report)].filter(Boolean).join(' ');
}

export function reportText(reports: TaskReport[], notes: string[], { json }: CheckOptions): string {
  const tasks = reports.map(
    (report) => [report.task, { status: report.status, message: verdictText(report) }] as const,
  );
  if (json) return `${JSON.stringify({ tasks: Object.fromEntries(tasks), notes })}\n`;
  const lines = tasks.map(([task, { status, message }]) => `${status.padEnd(10)} ${task}: ${message}\n`);
  return [...lines, ...notes.map((note) => `${'note'.padEnd(10)} ${note}\n`)].join('');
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
  listener.onRead();
  const { data } = await readRoles(
    definition,
    roots,
    courseRoleFiles(course.listing(lab.id), definition, roots),
  );
  const onProgress = (): void => listener.onProgress();
  onProgress();
  // The tasks come first, so that their verdicts are at hand even if the run is too slow.
  const { tasks } = lab;
  const { advice, reports } = await tryScript(code, {
    tasks,
    check: (guarded) => checkScript(lab, guarded, freshSeed()),
  });
  const causes = advice.map(atLine);
  listener.onPartial(reportText(reports, [...causes, REASON], options));

  onProgress();
  const params = resolveParameters(definition);
  const { output, failure } = await tryScript(code, {
    tasks,
    run: (sent) => new Run(lab, { code: sent, params, data, onProgress }).result(),
  });
  const notes = new Set([...causes, ...(output ? warningsBeside(output, advice) : [])]);
  if (failure && !isExplained(failure, advice))
    notes.add(failure.file?.includes('/') ? failureText(failure) : atLine(failure));
  return reportText(reports, [...notes], options);
}
