import { listed } from '../../common/words';
import { MONTHS, type DateOrder, type DateReader } from '../text/dates';
import { question, type ImportJob } from './import-job';

function spokenDate(time: number, withYear: boolean): string {
  const date = new Date(1000 * time);
  return `${date.getUTCDate()} ${MONTHS[date.getUTCMonth()]}${withYear ? ` ${date.getUTCFullYear()}` : ''}`;
}

/** The order of day and month that the dates themselves prove. Throws a question if they leave it open. */
export function provenOrder(
  job: ImportJob,
  { proof, doubtful, hasShortYear }: DateReader,
): DateOrder | undefined {
  const ask = (cause: string): Error =>
    question(job, ['dateOrder'], `${job.label}: ${cause}. Choose day-month or month-day order.`);
  if (proof.dmy && proof.mdy) throw ask(`${proof.dmy} has its day first, but ${proof.mdy} its month`);
  if (doubtful && (hasShortYear || !(proof.dmy ?? proof.mdy))) {
    const readings = Object.values(doubtful.readings).map((time) => spokenDate(time, hasShortYear));
    throw ask(`${doubtful.text} could be ${listed([...new Set(readings)], 'or')}`);
  }
  return proof.mdy ? 'mdy' : proof.dmy ? 'dmy' : undefined;
}

/** Throws a question if the dates prove the opposite of the order that the user chose. */
export function checkChosenOrder(job: ImportJob, { order, proof }: DateReader): void {
  if (order !== 'dmy' && order !== 'mdy') return;
  const contrary = proof[order === 'dmy' ? 'mdy' : 'dmy'];
  if (contrary && !proof[order])
    throw question(
      job,
      ['dateOrder'],
      `${job.label}: ${contrary} is no date in ${order} order. Change the order.`,
    );
}
