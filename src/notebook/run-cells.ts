// The part of a notebook that holds the lab's input data and the run from which the notebook was made.
import { withUnit } from '../common/notation';
import type { LabManifest } from '../course/bundle';
import { figureCode } from '../coursework/notebook/format';
import type { ParameterValues } from '../lab/definition';
import { isList } from '../runtime/load/numbers';
import type { Excerpt } from '../runtime/run/input-excerpt';
import type { Result } from '../runtime/run/result';
import { asText, code, oneLine, text, type Cell } from './cells';
import { markdownCode, markdownText } from './markdown-text';
import { literal } from './python-data';

function dictionary(name: string, entries: [key: string, value: unknown, comment: string][]): Cell {
  const lines = entries.map(
    ([key, value, comment]) =>
      `    ${literal(key)}: ${literal(value)},${comment && `  # ${oneLine(comment)}`}\n`,
  );
  return code(`${name} = Record({\n${lines.join('')}})`);
}

/** The names of a record's fields, and of those of the first record in each of its lists. */
function fieldsOf(record: object): string {
  const fields = Object.entries(record).flatMap(([name, value]: [string, unknown]) => {
    const first: unknown = Array.isArray(value) && value[0];
    if (value === undefined) return [];
    if (!first || typeof first !== 'object' || isList(first)) return markdownCode(name);
    return `${markdownCode(name)} (a list, each with ${fieldsOf(first)})`;
  });
  return fields.join(', ');
}

export function dataCells(excerpts: Record<string, Excerpt>): Cell[] {
  const lines = Object.entries(excerpts).map(([role, { label, data, part }]) =>
    data
      ? `- ${markdownCode(`data["${role}"]`)} is ${markdownText(label)}${part ? `, cut to ${part}` : ''}. It has ${fieldsOf(data)}.`
      : `- ${markdownText(label)} is too large for a notebook, and is left out.`,
  );
  return lines.length > 0
    ? [text(`## The data\n\nThe lab’s input is here for you to work on.\n\n${lines.join('\n')}`)]
    : [];
}

export function runCells(
  { parameters, quantities = {} }: LabManifest,
  params: ParameterValues,
  result: Result,
): Cell[] {
  const described = (name: string, quantity?: { label: string; unit?: string }): string =>
    quantity ? withUnit(quantity.label, quantity.unit) : name;
  const tables = Object.entries(result.tables).map(
    ([name, table]) => `- ${markdownCode(`tables["${name}"]`)} has the columns ${fieldsOf(table)}.`,
  );
  return [
    text(
      '## The run\n\nThese are the settings and the results of the run that the notebook was made from. Changing them here computes nothing anew: for other settings, use the lab’s page.',
    ),
    dictionary(
      'params',
      Object.entries(params).map(([name, value]) => [name, value, described(name, parameters[name])]),
    ),
    dictionary(
      'values',
      Object.entries(result.values).map(([name, value]) => [name, value, described('', quantities[name])]),
    ),
    ...(tables.length > 0 ? [text(`Each column of a table is a numpy array.\n\n${tables.join('\n')}`)] : []),
    ...result.warnings.map((warning) => text(`**Warning.** ${markdownText(warning)}`)),
    ...result.figures.flatMap(({ id, title, description, source }, index) => [
      text(
        `**Figure ${index + 1}. ${asText(title)}.** ${asText(description)}${source ? ` *Data: ${markdownText(source)}*` : ''}`,
      ),
      code(figureCode(id)),
    ]),
  ];
}
