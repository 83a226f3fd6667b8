import { freshSeed } from '../../common/seed';
import type { CourseIndex, LabEntry } from '../../course/bundle';
import type { HandedLab } from '../../coursework/hand-in';
import { requireWithinLimits } from '../../coursework/saved-work';
import { OpenLab } from '../lab/open-lab';
import { Marker, TOO_SLOW } from '../marking/marker';
import { handedOutput } from './handed-output';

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
  const marker = new Marker(lab.bundle, freshSeed());
  const reports = await marker.check(code).finally(() => marker.close());
  signal.throwIfAborted();
  const loops = reports.some(({ message }) => message === TOO_SLOW);
  const output = loops ? { values: {}, figures: [], problem: TOO_SLOW } : await handedOutput(lab, signal);
  return { lab: entry.id, code, params, answers: work.answers, reports, ...output };
}
