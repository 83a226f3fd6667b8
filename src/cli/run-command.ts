import { basename, join } from 'node:path';
import { InputError } from '../common/input-error';
import { courseDefinition } from '../course/settings';
import { formatCsv } from '../formats/csv';
import { downloadedFiles } from './downloads';
import { Lab } from '../runtime/load/lab';
import { ScriptError } from '../runtime/load/failure';
import type { Result } from '../runtime/run/result';
import { runLab, type Run } from '../runtime/run/run';
import { ScriptConsole } from '../runtime/load/script-console';
import { Memory } from '../runtime/run/memory';
import { readText, writeFile } from './disk';
import type { JobListener } from './job';
import { openCourse } from './open-course';
import { requireNoInput, RESULT_FILE, writeRunFiles } from './overwriting';
import { jsonReport, textReport } from './report';
import { courseRoleFiles, readRoles } from './role-data';
import { paramsOf, roleFilesOf, type RunOptions } from './run-options';

async function runOwnCode<Output>(code: string, run: (sent: string) => Output): Promise<Output> {
  const { tryScript } = await import('../runtime/try-script');
  const { output, failure } = await tryScript(code, { tasks: [], run });
  if (failure) throw new ScriptError(failure);
  return output;
}

/** Does the work of `turbulence-lab run`, and returns what it prints. */
export async function runCommand(id: string, options: RunOptions, listener: JobListener): Promise<string> {
  if (options.student !== undefined && options.notebook === undefined)
    throw new InputError('--student goes with --notebook.');
  if (options.name !== undefined && options.student === undefined)
    throw new InputError('--name goes with --student.');
  const opened = openCourse(options.course);
  const { course, roots } = opened;
  listener.onProgress();
  const lab = new Lab(course.sources(id), new ScriptConsole(({ text }) => listener.onPrint(text)));
  const definition = courseDefinition(course, lab);
  const params = paramsOf(definition, options);
  const code = options.script === undefined ? undefined : readText(options.script);
  listener.onRead();
  const given =
    options.data || options.import
      ? roleFilesOf(options)
      : courseRoleFiles(course.listing(id), definition, roots);
  const { data, warnings } = await readRoles(definition, roots, given, params);

  const inputs = [options.script ?? [], ...Object.values(given.paths ?? {})].flat();
  const notebook = options.notebook === undefined ? undefined : await import('./notebook-file');
  const student = notebook?.studentOf(options, opened);
  if (options.notebook !== undefined) {
    requireNoInput(options.notebook, inputs, opened);
    notebook?.requireUntouched(options.notebook);
  }

  const request = { params, data, simulations: new Memory() };
  const runToEnd = (sent?: string): [Run, Result] => {
    const onProgress = (): void => listener.onProgress();
    onProgress();
    const run = runLab(lab, { ...request, code: sent, loopSeconds: Number(options.timeout), onProgress });
    return [run, run.result()];
  };
  const [run, result] = code === undefined ? runToEnd() : await runOwnCode(code, runToEnd);
  result.warnings.unshift(...warnings);

  if (options.out !== undefined) {
    listener.onWait();
    const files = [
      { name: RESULT_FILE, content: jsonReport(id, params, result) },
      ...Object.entries(result.tables).map(([name, table]) => ({
        name: `${basename(name)}.csv`,
        content: formatCsv(Object.entries(table)),
      })),
      ...(await downloadedFiles(run)),
    ];
    for (const { name } of files) requireNoInput(join(options.out, name), inputs, opened);
    writeRunFiles(options.out, id, files);
  }
  if (notebook && options.notebook !== undefined) {
    listener.onWait();
    writeFile(options.notebook, await notebook.notebookText(opened, lab, { ...request, result }, student));
  }
  return options.json ? jsonReport(id, params, result) : textReport(lab.definition, result);
}
