import { csvParseRows } from 'd3-dsv';
import { expect, test } from 'vitest';
import { formatCsv } from './csv';

test('numbers keep every digit and their sign, and no text can become a formula', () => {
  const csv = formatCsv([
    ['=name', ['+1', ' @x', 'a,"b"\nc', '-2']],
    ['number', [0.1 + 0.2, -2, NaN]],
  ]);
  expect(csvParseRows(csv)).toEqual([
    ["'=name", 'number'],
    ["'+1", '0.30000000000000004'],
    ["' @x", '-2'],
    ['a,"b"\nc', ''],
    ["'-2", ''],
  ]);
});
