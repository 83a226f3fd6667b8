// Which of the files given belong to the data, and which only lie beside it.
import { InputError } from '../../common/input-error';
import { openArchives } from '../archives';
import type { ByteSource } from '../bytes';
import { Pace } from '../pace';
import type { InputFile, ReadControl } from '../reader';
import { openTable } from './open-table';
import type { WindOptions } from './options';
import { CHANNELS, type Plan, type Purpose } from './plan';
import type { Table } from './table';

/** What LI-COR packs beside the wind: settings, slow weather data and the state of the analysers. */
const LICOR_EXTRA = /\.(metadata|status)$|-biomet\.data$|\.ghg\/(?!.*\.data$)/i;

/** A logger that starts a file and stops again leaves less than this. */
const STUB_BYTES = 2048;

/** Whether a file came in a folder or an archive, and so was not picked by the user for its own sake. */
const isMember = ({ name }: ByteSource): boolean => name.includes('/');

/** "part2" comes before "part10", in the same way on every computer. */
function byName(a: ByteSource, b: ByteSource): number {
  const [first, second] = [a, b].map(({ name }) =>
    name.replace(/\d+/g, (digits) => digits.padStart(20, '0')),
  );
  return Number(first > second) - Number(first < second);
}

/** A plan for each file that is a table, and why each of the others was skipped. */
export async function planFiles(
  files: InputFile[],
  planFor: (table: Table) => Plan,
  control: ReadControl,
): Promise<{ plans: Plan[]; skipped: string[] }> {
  const all = await openArchives(files, control);
  const sources = all.filter(({ name }) => !LICOR_EXTRA.test(name)).sort(byName);
  if (sources.length === 0)
    throw new InputError(
      `${all[0]?.name ?? 'What was chosen'} holds no wind data. Choose a logger file or a table.`,
    );

  const pace = new Pace(control);
  const plans: Plan[] = [];
  const skipped: string[] = [];
  for (const source of sources) {
    await pace.breathe();
    try {
      plans.push(planFor(await openTable(source)));
    } catch (error) {
      const isBystander = isMember(source) || source.size < STUB_BYTES;
      if (!(error instanceof InputError && isBystander)) throw error;
      skipped.push(error.message);
    }
  }
  if (plans.length === 0) throw new InputError(skipped[0]);
  return { plans, skipped };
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
    if (plan.doubts.length > 0 && isMember(plan.table.source)) return `${name}: ${plan.doubts[0].message}`;
  }
  if (purpose === 'samples' || plan.doubts.length + main.doubts.length > 0) return undefined;
  const timing = ({ clock, fileTime }: Plan): string =>
    [!clock, !!(clock?.dated || fileTime?.dated), !fileTime].join();
  return timing(plan) === timing(main)
    ? undefined
    : `${name} and ${mainName} do not give their times in the same way.`;
}

/** The plans that go with the main one. A member that does not is left out, and any other file is refused. */
export function matchPlans(
  plans: Plan[],
  purpose: Purpose,
  options: WindOptions,
): { matching: Plan[]; leftOut: string[] } {
  const main = mainPlan(plans);
  const matching: Plan[] = [];
  const leftOut: string[] = [];
  for (const plan of plans) {
    const reason = mismatch(plan, main, purpose, options);
    if (reason === undefined) matching.push(plan);
    else if (isMember(plan.table.source)) leftOut.push(reason);
    else throw new InputError(`${reason} Load them separately.`);
  }
  return { matching, leftOut };
}
