import { gzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { file } from '../../test/wind-files';
import { unpack } from './archives';

const TEXT = Array.from({ length: 30_000 }, (_, i) => i * i).join('\n');
const BYTES = new TextEncoder().encode(TEXT);

test('archives within archives open, without the litter of a desktop', async () => {
  const members = {
    'a/b.txt.gz': [gzipSync(BYTES), { level: 0 }],
    'c.txt': BYTES,
    '__MACOSX/._c.txt': BYTES,
  };
  const plain = file('d.txt', TEXT);
  const files = await unpack([file('day.zip', zipSync(members)), plain]);
  expect(files.map(({ name }) => name)).toEqual(['day.zip/a/b.txt', 'day.zip/c.txt', 'd.txt']);
  for (const { blob } of files) expect(await blob.text()).toBe(TEXT);
  expect(files[2]).toBe(plain);
});

test.each([
  ['a.gz', gzipSync(BYTES)],
  ['a.zip', zipSync({ a: BYTES })],
  ['stored.zip', zipSync({ a: BYTES }, { level: 0 })],
])('%s is refused when it is cut, or when one bit is wrong', async (name, bytes) => {
  await expect(unpack([file(name, bytes.slice(0, -900))])).rejects.toThrow(/damaged or cut short/);
  await expect(unpack([file(name, bytes.with(5000, bytes[5000] ^ 1))])).rejects.toThrow(/damaged/);
});

test('a size past 2 GB is refused from the directory alone', async () => {
  const bytes = Buffer.from(zipSync({ a: BYTES }));
  bytes.writeUInt32LE(3e9, bytes.lastIndexOf('PK\x01\x02') + 24);
  await expect(unpack([file('a.zip', bytes)])).rejects.toThrow(/limit of 2 GB/);
});

test('a workbook and an endless nest are refused by name', async () => {
  await expect(unpack([file('a.xlsx', zipSync({ 'xl/workbook.xml': BYTES }))])).rejects.toThrow(/as CSV/);
  const nest = [1, 2, 3, 4, 5].reduce((inner) => zipSync({ 'a.zip': inner }), BYTES);
  await expect(unpack([file('a.zip', nest)])).rejects.toThrow(/too deep/);
});
