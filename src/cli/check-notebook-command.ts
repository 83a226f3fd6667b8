import { InputError } from '../common/input-error';
import { bundleLab } from '../course/bundle-course';
import { answerTo, isMissingFromNotebook } from '../coursework/hand-in';
import { readNotebook } from '../coursework/notebook/read-notebook';
import { notebookReports } from '../coursework/notebook/verdicts';
import { judgeRecorded } from '../runtime/check/recorded';
import { Lab } from '../runtime/load/lab';
import { ScriptConsole } from '../runtime/load/script-console';
import { reportText } from './check-script-command';
import { readBytes } from './disk';
import type { CheckOptions, JobListener } from './job';
import { openCourse } from './open-course';

/** Does the work of `turbulence-lab check LAB --notebook FILE`: what the marker will see of it. */
export async function checkNotebookCommand(
  labs: string[],
  name: string,
  options: CheckOptions,
  listener: JobListener,
): Promise<string> {
  if (options.script !== undefined) throw new InputError('Give either --script or --notebook, not both.');
  if (labs.length !== 1)
    throw new InputError('--notebook needs one lab, as in: check reynolds-stress --notebook mine.ipynb');
  const { course } = openCourse(options.course);
  const { id, sources, questions } = bundleLab(course, labs[0]);
  const {
    student,
    labs: [handed],
  } = await readNotebook({ name, blob: new Blob([readBytes(name)]) }, course.file);
  if (handed.lab !== id) throw new InputError(`${name} is the notebook of ${handed.lab}, not of ${id}.`);
  listener.onProgress();
  const lab = new Lab(sources, new ScriptConsole(({ text }) => listener.onPrint(text)));
  const reports = await notebookReports(handed, student.id, (seed, recorded) =>
    judgeRecorded(lab, seed, recorded),
  );
  const notes = questions.flatMap((question) => {
    if (isMissingFromNotebook(handed, question.id))
      return `The notebook lacks the question “${question.title}”, so the marker decides.`;
    return question.isOptional || answerTo(handed, question.id) ? [] : `“${question.title}” has no answer.`;
  });
  return reportText(reports, notes, options);
}
