import { csvFormatRows } from 'd3-dsv';

export type Cell = number | string | boolean | null | undefined;

function cellText(cell: Cell): string {
  if (typeof cell === 'number') return Number.isFinite(cell) ? String(cell) : '';
  // A spreadsheet runs text that starts like a formula; an apostrophe keeps it text.
  return typeof cell === 'string' && /^(\s*[=+\-@]|[\t\r\n])/.test(cell) ? `'${cell}` : String(cell ?? '');
}

/** Columns, by header, as CSV with every digit. A missing number is an empty cell. */
export function formatCsv(columns: readonly (readonly [header: string, cells: ArrayLike<Cell>])[]): string {
  const length = Math.max(0, ...columns.map(([, cells]) => cells.length));
  const rows = Array.from({ length }, (_, row) => columns.map(([, cells]) => cellText(cells[row])));
  return `${csvFormatRows([columns.map(([header]) => cellText(header)), ...rows])}\n`;
}
