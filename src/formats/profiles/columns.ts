import { InputError } from '../../common/input-error';
import { counted, suggestion } from '../../common/words';
import { ImportQuestion, type Preview, type PreviewField } from '../reader';
import { SPACE } from '../text/ascii';
import { numberFromText } from '../text/numbers';
import { columnNames, type NumberTable } from './number-table';

/** As a column option: the file has no such column. */
const NONE = 'none';
const MIN_ROWS = 4;

/** The index of the column that an option names, by its heading or by its number from 1. */
export function chosenColumn(
  table: NumberTable,
  option: string,
  choice: string | undefined,
): number | undefined {
  if (!choice || choice === NONE) return undefined;
  const names = columnNames(table);
  const index = /^\d+$/.test(choice) ? Number(choice) - 1 : names.indexOf(choice);
  if (index >= 0 && index < table.width) return index;
  const advice = `${suggestion(choice, names)} A number from 1 to ${table.width} will also do.`;
  throw new InputError(`${table.file} has no column "${choice}" for ${option}. ${advice}`);
}

export function columnField(
  table: NumberTable,
  option: string,
  label: string,
  index: number | undefined,
  needed: boolean,
): PreviewField {
  const choices = columnNames(table).map((name, i) => ({ value: String(i + 1), label: name }));
  const unset = needed ? '' : NONE;
  return {
    option,
    label,
    value: index === undefined ? unset : String(index + 1),
    choices: [...choices, { value: NONE, label: 'None' }],
    needed,
  };
}

/** Runs `read`, and lets the page offer the fields of the preview along with any refusal. */
export function offering<Value>(preview: Preview, read: () => Value): Value {
  try {
    return read();
  } catch (error) {
    throw error instanceof InputError ? new ImportQuestion(error.message, preview) : error;
  }
}

export interface Columns<Name extends string> {
  columns: Partial<Record<Name, Float64Array>>;
  /** The line of the file that each row came from. */
  lines: number[];
  warnings: string[];
}

/** The numbers in these columns, sorted by the column `along`. Rows with a gap are left out. */
export function takeColumns<Name extends string>(
  table: NumberTable,
  indices: Partial<Record<Name, number>>,
  along: NoInfer<Name>,
): Columns<Name> {
  const { file, width, dialect } = table;
  const used = Object.entries(indices).filter(([, index]) => index !== undefined) as [Name, number][];
  const twice = used.find(([, index], n) => used.findIndex(([, other]) => other === index) < n);
  if (twice)
    throw new InputError(
      `${file}: column ${twice[1] + 1} is chosen for two quantities. Choose another for ${twice[0]}.`,
    );

  const read = table.rows.map(({ cells, line }) => {
    // Between spaces an empty cell cannot be seen, and would shift those after it.
    if (dialect.delimiter === SPACE && cells.length !== width) {
      throw new InputError(
        `${file}, line ${line}: ${counted(cells.length, 'value')} where other rows have ${width}. Mend or remove the line.`,
      );
    }
    const values = used.map(([name, index]) => {
      const value = numberFromText(cells[index] ?? '', dialect.decimalMark);
      if (Math.abs(value) !== Infinity) return value;
      throw new InputError(
        `${file}, line ${line}: ${name} is "${cells[index].slice(0, 40)}", not a number. Mend or remove the line.`,
      );
    });
    return { line, values };
  });

  const key = used.findIndex(([name]) => name === along);
  const isWhole = ({ values }: (typeof read)[number]): boolean => !values.some(Number.isNaN);
  const rows = read.filter(isWhole).sort((a, b) => a.values[key] - b.values[key]);
  if (rows.length < MIN_ROWS) {
    throw new InputError(
      `${file} has ${counted(rows.length, 'complete row')}, and ${MIN_ROWS} are needed. Check the file and the choice of columns.`,
    );
  }
  const repeat = rows.findIndex((row, i) => i > 0 && row.values[key] === rows[i - 1].values[key]);
  if (repeat > 0) {
    throw new InputError(
      `${file}, lines ${rows[repeat - 1].line} and ${rows[repeat].line}: ${along} is the same. Keep one row for each value, or choose another column.`,
    );
  }
  const gap = read.find((row) => !isWhole(row));
  const columns = used.map(([name], n) => [name, Float64Array.from(rows, ({ values }) => values[n])]);
  return {
    columns: Object.fromEntries(columns) as Columns<Name>['columns'],
    lines: rows.map(({ line }) => line),
    warnings: gap
      ? [
          `${file}: left out ${counted(read.length - rows.length, 'row')} with a missing value, from line ${gap.line}.`,
        ]
      : [],
  };
}
