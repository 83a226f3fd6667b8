import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { inferSchema, initParser } from 'udsv';
import type { InputFile } from '../../src/formats/reader';
import { dayOfText, readDays } from '../import/day';
import { bestTime, pythonPeer, ratio, type Finding } from '../measure';

const MAX_BYTES_PER_SAMPLE = 64;

/** udsv, told the types and asked for the four columns only. It starts from the same bytes as we do. */
function readWithUdsv(contents: Uint8Array[]): number {
  const columns = contents.map((content) => {
    const text = new TextDecoder().decode(content);
    const schema = inferSchema(text, { header: () => [], col: ',', encl: '' });
    schema.cols = schema.cols.map((column, i) => ({ ...column, type: i < 4 ? 'n' : 's' }));
    const wanted: number[][] = [[], [], [], []];
    initParser(schema).stringArrs<string[]>(text, (row) => {
      for (let i = 0; i < wanted.length; i++) wanted[i].push(Number(row[i]));
    });
    return wanted;
  });
  return columns.reduce((rows, [first]) => rows + first.length, 0);
}

function writeDay(folder: string, contents: Uint8Array[]): string[] {
  return contents.map((content, i) => {
    const path = join(folder, `${i}.csv`);
    writeFileSync(path, content);
    return path;
  });
}

/** In a process of its own, because a process remembers only its highest use of memory. */
function peakMemory(days: number): { samples: number; bytes: number } {
  const script = fileURLToPath(new URL(/* @vite-ignore */ 'memory.js', import.meta.url));
  const child = spawnSync(process.execPath, [script, String(days)], {
    encoding: 'utf8',
  });
  if (child.status !== 0) throw new Error(child.stderr);
  return JSON.parse(child.stdout) as { samples: number; bytes: number };
}

export default async function suite(): Promise<Finding[]> {
  const { name, files } = await dayOfText();
  const bytesOf = async ({ blob }: InputFile): Promise<Uint8Array> =>
    new Uint8Array(await blob.arrayBuffer());
  const contents = await Promise.all(files.map(bytesOf));
  const work = `Text to columns, ${name}`;

  const oneDay = await bestTime(() => readDays(files, 1));
  const udsv = await bestTime(() => readWithUdsv(contents));
  const folder = mkdtempSync(join(tmpdir(), 'turbulence-lab-'));
  let pandas: { time: number; rows: number };
  try {
    pandas = pythonPeer('read_csv.py', ...writeDay(folder, contents));
  } finally {
    rmSync(folder, { recursive: true });
  }
  const udsvRows = readWithUdsv(contents);
  if (udsvRows !== pandas.rows) throw new Error(`udsv read ${udsvRows} rows, but pandas ${pandas.rows}.`);

  const tenDays = await bestTime(() => readDays(files, 10), 2);
  const [small, large] = [peakMemory(1), peakMemory(10)];
  const perSample = (large.bytes - small.bytes) / (large.samples - small.samples);
  return [
    ratio(work, oneDay, 'pandas', pandas.time, 1),
    ratio(work, oneDay, 'udsv', udsv, 0.5),
    ratio('Importing ten days', tenDays, 'one day', oneDay, 12),
    {
      work: 'Peak memory of importing ten days',
      measured: `${perSample.toFixed(0)} bytes for each further sample`,
      target: `≤ ${MAX_BYTES_PER_SAMPLE}`,
      met: perSample <= MAX_BYTES_PER_SAMPLE,
    },
  ];
}
