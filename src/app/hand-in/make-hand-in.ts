import type { CourseIndex, LabEntry } from '../../course/bundle';
import { isSame } from '../../coursework/earlier-versions';
import type { HandedLab } from '../../coursework/hand-in';
import { requireWithinLimits } from '../../coursework/saved-work';
import { describeFailure, failureText } from '../../labkit/failure';
import type { Result } from '../../labkit/result';
import type { TaskReport } from '../../labkit/task-report';
import { Bench } from '../lab/bench';
import { OpenLab } from '../lab/open-lab';
import { Marker, TOO_SLOW } from '../marking/marker';
import { useCurrentLab } from '../your-work/current-lab';
import { pictureOf } from './pictures';

async function recheck({ bundle, code }: OpenLab): Promise<TaskReport[]> {
  const marker = new Marker(bundle, crypto.getRandomValues(new Int32Array(1))[0]);
  return marker.check(code).finally(() => marker.close());
}

/** The result of the work as it stands now, whatever was last run. */
async function resultOf(lab: OpenLab, signal: AbortSignal): Promise<Result> {
  const ownCode = lab.work.script?.code;
  const onPage = useCurrentLab.getState().lab;
  const { shown, failure } = (onPage?.kept === lab.kept && onPage.state.getState()) || {};
  // A live lab is handed in as far as it has got: a new run would show only its first moment.
  const isOnPage = shown && !failure && shown.code === ownCode && isSame(shown.params, lab.params);
  if (isOnPage && lab.bundle.manifest.live) return shown.result;

  const bench = new Bench(lab.bundle, lab.state);
  signal.addEventListener('abort', () => bench.stop());
  try {
    return (await (await bench.prepare(lab.dataChoice)).run(lab.params, ownCode)).result;
  } finally {
    bench.stop();
  }
}

async function outputOf(
  lab: OpenLab,
  signal: AbortSignal,
): Promise<Pick<HandedLab, 'values' | 'figures' | 'problem'>> {
  try {
    const result = await resultOf(lab, signal);
    const figures: HandedLab['figures'] = [];
    for (const figure of result.figures) if (!signal.aborted) figures.push(await pictureOf(figure));
    const { quantities = {} } = lab.bundle.manifest;
    const values = Object.entries(result.values).filter(([name]) => Object.hasOwn(quantities, name));
    return { values: Object.fromEntries(values), figures };
  } catch (error) {
    return { values: {}, figures: [], problem: failureText(describeFailure(error)) };
  }
}

/** One lab's part of a hand-in: checked as marking will check it, and run afresh for its figures. */
export async function handedLab(
  course: CourseIndex,
  entry: LabEntry,
  signal: AbortSignal,
): Promise<HandedLab> {
  // It is never started, so it holds the work of this moment and changes nothing.
  const lab = await OpenLab.load(course, entry, {});
  const { code, params, work } = lab;
  requireWithinLimits(work, entry.title);
  const reports = await recheck(lab);
  signal.throwIfAborted();
  const loops = reports.some(({ message }) => message === TOO_SLOW);
  const output = loops ? { values: {}, figures: [], problem: TOO_SLOW } : await outputOf(lab, signal);
  return { lab: entry.id, code, params, answers: work.answers, reports, ...output };
}
