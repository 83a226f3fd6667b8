import { formatTime } from '../../common/clock';
import { counted, formatNumber } from '../../common/words';
import type { ImportOptions, Preview, PreviewField } from '../reader';
import type { OptionName, WindOptions } from './options';
import type { Plan, Purpose } from './plan';
import { fieldsOf } from './preview-fields';
import { columnTitle } from './table';

const PREVIEW_ROWS = 6;

export interface PreviewInputs {
  purpose: Purpose;
  given: ImportOptions;
  options: WindOptions;
  plans: Plan[];
  /** What reading the files has settled, as option values. */
  found: Partial<Record<OptionName, string>>;
}

export function previewOf(inputs: PreviewInputs, facts: string[], needed: OptionName[] = []): Preview {
  const { purpose, given, options, plans, found } = inputs;
  const plan = plans.find(({ doubts }) => doubts.length > 0) ?? plans[0];
  const { columns } = plan.table;
  // An option that is set always shows, or it could never be cleared.
  const fields = fieldsOf(plan, purpose, options).flatMap(({ isShown = true, ...field }): PreviewField[] => {
    const { option } = field;
    const chosen = given[option]?.trim();
    const typed = field.choices && !field.choices.some(({ value }) => value === chosen) ? undefined : chosen;
    if (needed.includes(option)) return [{ ...field, value: typed ?? '', needed: true }];
    return isShown || chosen ? [{ ...field, value: typed || (found[option] ?? field.value) }] : [];
  });

  const formats = [...new Set(plans.map(({ table }) => table.format))];
  const header = columns.map((column) => columnTitle(column) + (column.unit && ` (${column.unit})`));
  const rows = columns[0].texts
    .slice(0, PREVIEW_ROWS)
    .map((_, row) => columns.map(({ texts }) => texts[row]));
  const files = plans.length > 1 ? [counted(plans.length, 'file')] : [];
  const remark = options.layout ? [options.layout.remark] : [];
  return { facts: [...formats, ...files, ...facts, ...remark], table: { header, rows }, fields };
}

/** "2012-06-07 12:45:00 to 2012-06-07 13:15:00", or how long the data lasts where it has no dates. */
export function spanFact(start: number, duration: number, dated: boolean): string {
  if (dated)
    return [start, start + duration]
      .map((time) => formatTime(time).slice(0, 19).replace('T', ' '))
      .join(' to ');
  const length =
    duration < 120 ? `${formatNumber(duration, 3)} s` : `${formatNumber(duration / 60, 4)} minutes`;
  return `${length}, without dates`;
}
