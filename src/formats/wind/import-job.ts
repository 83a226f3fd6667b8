import { InputError } from '../../common/input-error';
import { openArchives } from '../archives';
import type { ByteSource } from '../bytes';
import { Pace } from '../pace';
import { ImportQuestion, type ImportOptions, type InputFile, type ReadControl } from '../reader';
import { baseName } from './file-time';
import { openTable } from './open-table';
import { parseOptions, type OptionName, type WindOptions } from './options';
import { CHANNELS, planFor, type Plan, type Purpose } from './plan';
import { previewOf, type PreviewInputs } from './preview';
import type { Table } from './table';

/** One import, once the top of every file has been understood. */
export interface ImportJob extends PreviewInputs {
  control: ReadControl;
  label: string;
  warnings: string[];
}

export function question(job: PreviewInputs, needed: OptionName[], message: string): ImportQuestion {
  return new ImportQuestion(message, previewOf(job, [], needed));
}

/** What LI-COR packs beside the wind: settings, slow weather data and the state of the analysers. */
const LICOR_EXTRA = /\.(metadata|status)$|-biomet\.data$|\.ghg\/(?!.*\.data$)/i;

/** "part2" comes before "part10", in the same way on every computer. */
function byName(a: ByteSource, b: ByteSource): number {
  const [first, second] = [a, b].map(({ name }) =>
    name.replace(/\d+/g, (digits) => digits.padStart(20, '0')),
  );
  return Number(first > second) - Number(first < second);
}

const headerOf = (table: Table): string =>
  table.columns
    .map(({ name }) => name)
    .join('\n')
    .trim();

/** The table that stands for the most data with one header. */
function mainPlan(plans: Plan[]): Plan {
  const sizes = new Map<string, number>();
  for (const { table } of plans)
    sizes.set(headerOf(table), (sizes.get(headerOf(table)) ?? 0) + table.source.size);
  const sizeOf = ({ table }: Plan): number => sizes.get(headerOf(table)) ?? 0;
  return plans.reduce((main, plan) => (sizeOf(plan) > sizeOf(main) ? plan : main));
}

/** Why a file cannot be read together with the main one, if it cannot. */
function mismatch(plan: Plan, main: Plan, purpose: Purpose, options: WindOptions): string | undefined {
  const [name, mainName] = [plan, main].map(({ table }) => table.source.name);
  const isByNumber =
    options.layout ?? CHANNELS[purpose].find((channel) => /^\d+$/.test(options[channel] ?? ''));
  if (headerOf(plan.table) !== headerOf(main.table)) {
    const numbers = ({ channels }: Plan): string =>
      Object.values(channels)
        .map((column) => column?.name)
        .join();
    if (isByNumber && numbers(plan) !== numbers(main))
      return `${name} has other columns than ${mainName}, so their numbers cannot serve for both.`;
    if (plan.doubts.length > 0 && (main.doubts.length === 0 || name.includes('/')))
      return plan.doubts[0].message;
  }
  if (purpose === 'samples' || plan.doubts.length + main.doubts.length > 0) return undefined;
  const timing = ({ clock, fileTime }: Plan): string =>
    [!clock, !!(clock?.dated || fileTime?.dated), !fileTime].join();
  return timing(plan) === timing(main)
    ? undefined
    : `${name} and ${mainName} do not give their times in the same way.`;
}

function labelOf(files: InputFile[]): string {
  const names = [...new Set(files.map(({ name }) => name.split('/')[0]))].sort();
  return names.length === 1 ? names[0] : `${baseName(names[0])} and ${names.length - 1} more`;
}

/** Opens the files and plans how to read each. Throws if something must be asked first. */
export async function prepareImport(
  purpose: Purpose,
  files: InputFile[],
  given: ImportOptions,
  control: ReadControl,
): Promise<ImportJob> {
  const { options, faults } = parseOptions(given);
  const all = await openArchives(files, control);
  const sources = all.filter(({ name }) => !LICOR_EXTRA.test(name)).sort(byName);
  if (sources.length === 0)
    throw new InputError(
      `${all[0]?.name ?? 'What was chosen'} holds no wind data. Choose a logger file or a table.`,
    );

  // A folder or an archive may hold a read-me beside the data, and any logger may leave an empty file.
  const pace = new Pace(control);
  const skipped: string[] = [];
  let plans: Plan[] = [];
  for (const source of sources) {
    await pace.breathe();
    try {
      plans.push(planFor(await openTable(source), purpose, options));
    } catch (error) {
      const isBystander = source.name.includes('/') || source.size < 2048;
      if (!(error instanceof InputError && isBystander)) throw error;
      skipped.push(error.message);
    }
  }
  if (plans.length === 0) throw new InputError(skipped[0]);
  const main = mainPlan(plans);
  const job = { purpose, given, options, plans, found: {}, control, label: labelOf(files) };
  if (faults.size > 0) throw question(job, [...faults.keys()], [...faults.values()].join(' '));

  plans = plans.filter((plan) => {
    const reason = mismatch(plan, main, purpose, options);
    if (reason === undefined) return true;
    if (plan.table.source.name.includes('/')) return !skipped.push(reason);
    if (reason === plan.doubts[0]?.message) return true;
    throw new InputError(`${reason} Load them separately.`);
  });
  const doubts = plans.find((plan) => plan.doubts.length > 0)?.doubts ?? [];
  if (doubts.length > 0) {
    const place = `${plans.find((plan) => plan.doubts === doubts)?.table.source.name}: `;
    const further = doubts.slice(1).map(({ message }) => `Also, ${message.slice(place.length)}`);
    throw question(
      { ...job, plans },
      doubts.flatMap((doubt) => doubt.options),
      [doubts[0].message, ...further].join(' '),
    );
  }
  const more = skipped.length > 3 ? [`${skipped.length - 3} more files are left out.`] : [];
  return {
    ...job,
    plans,
    warnings: [...skipped.slice(0, 3).map((reason) => `A file is left out. ${reason}`), ...more],
  };
}
