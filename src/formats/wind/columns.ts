import { listed, suggestion } from '../../common/words';
import type { Doubter } from './doubts';
import { parseName, rankFor, unitOf, type Channel } from './names';
import type { OptionName } from './options';
import { columnTitle, quoted, type Column, type Table } from './table';

/** The column that an option names, by header or by number from 1. */
export function chosenColumn(
  table: Table,
  option: OptionName,
  text: string,
  doubt: Doubter,
): Column | undefined {
  const { columns } = table;
  const number = /^(?:column )?(\d+)$/i.exec(text)?.[1];
  if (number !== undefined) {
    const count = `the columns run from 1 to ${columns.length}`;
    return (
      columns[Number(number) - 1] ?? doubt([option], `${option} is set to column ${number}, but ${count}.`)
    );
  }
  const words = (name: string): string => name.toLowerCase().replace(/\s*[([].*/, '');
  const matchers = [
    (name: string) => name === text,
    (name: string) => words(name) === text.toLowerCase() || name.toLowerCase() === text.toLowerCase(),
  ];
  const matches = matchers
    .map((isMatch) => columns.filter(({ name }) => isMatch(name)))
    .find((m) => m.length > 0);
  if (matches?.length === 1) return matches[0];
  if (matches)
    return doubt([option], `several columns are called ${quoted(text)}. Give ${option} by its number.`);
  const names = columns.map(({ name }) => name).filter(Boolean);
  const wayOut =
    names.length > 0 ? suggestion(text, names.slice(0, 400)) : 'There is no header: give its number.';
  return doubt([option], `no column is called ${quoted(text)}, which was chosen for ${option}. ${wayOut}`);
}

/** The columns whose names suit a channel best. More than one is a question for the user. */
export function likelyColumns(columns: Column[], channel: Channel): Column[] {
  const ranks = columns.map((column) =>
    column.name === '' ? 0 : rankFor(channel, { ...parseName(column.name), unit: unitOf(column) }),
  );
  const best = Math.max(...ranks);
  return best > 0 ? columns.filter((_, i) => ranks[i] === best) : [];
}

export function ambiguity(channel: Channel, candidates: Column[]): string {
  const titles = candidates
    .slice(0, 6)
    .map((column) => `${quoted(columnTitle(column))} (column ${column.index + 1})`);
  return `${channel} could be ${listed(titles, 'or')}. Choose one.`;
}

/** Why channels were not found, and what to do about it. */
export function absence(table: Table, channels: Channel[]): string {
  const names = table.columns.map(({ name }) => name).filter(Boolean);
  const wanted = listed(channels);
  if (names.length === 0)
    return `${table.headerFault ?? 'there is no header'}. Choose the columns of ${wanted} by number, or a layout.`;
  const shown = names.slice(0, 12).join(', ').slice(0, 200) + (names.length > 12 ? ', …' : '');
  return `no column is recognised as ${listed(channels, 'or')} among ${shown}. Choose ${wanted} by name or number.`;
}
