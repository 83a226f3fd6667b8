import { counted } from '../../common/words';
import { ImportQuestion, type ImportOptions, type InputFile, type ReadControl } from '../reader';
import { matchPlans, planFiles } from './file-set';
import { baseName } from './file-time';
import { parseOptions, type OptionName } from './options';
import { planFor, type Purpose } from './plan';
import { previewOf, type PreviewInputs } from './preview';

const MOST_FILES_NAMED = 3;

/** One import, once the top of every file has been understood. */
export interface ImportJob extends PreviewInputs {
  control: ReadControl;
  label: string;
  warnings: string[];
}

export function question(job: PreviewInputs, needed: OptionName[], message: string): ImportQuestion {
  return new ImportQuestion(message, previewOf(job, [], needed));
}

function labelOf(files: InputFile[]): string {
  const names = [...new Set(files.map(({ name }) => name.split('/')[0]))].sort();
  return names.length === 1 ? names[0] : `${baseName(names[0])} and ${names.length - 1} more`;
}

/** Throws the doubts of the first file that has any, as one question. */
function askDoubts(job: PreviewInputs): void {
  const plan = job.plans.find(({ doubts }) => doubts.length > 0);
  if (!plan) return;
  const needed = plan.doubts.flatMap(({ options }) => options);
  const messages = plan.doubts.map(({ message }) => message);
  throw question(job, needed, `${plan.table.source.name}: ${messages.join(' Also, ')}`);
}

function leftOutWarnings(reasons: string[]): string[] {
  const named = reasons.slice(0, MOST_FILES_NAMED).map((reason) => `A file is left out. ${reason}`);
  const more = reasons.length - named.length;
  return more > 0 ? [...named, `${counted(more, 'more file is', 'more files are')} left out.`] : named;
}

/** Opens the files and plans how to read each. Throws if something must be asked first. */
export async function prepareImport(
  purpose: Purpose,
  files: InputFile[],
  given: ImportOptions,
  control: ReadControl,
): Promise<ImportJob> {
  const { options, faults } = parseOptions(given);
  const { plans, skipped } = await planFiles(files, (table) => planFor(table, purpose, options), control);
  const job = { purpose, given, options, plans, found: {}, control, label: labelOf(files) };
  if (faults.size > 0) throw question(job, [...faults.keys()], [...faults.values()].join(' '));

  const { matching, leftOut } = matchPlans(plans, purpose, options);
  job.plans = matching;
  askDoubts(job);
  return { ...job, warnings: leftOutWarnings([...skipped, ...leftOut]) };
}
