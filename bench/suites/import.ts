import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { inferSchema, initParser } from 'udsv';
import { bytesOf, type Bytes } from '../../src/formats/files/bytes';
import { readData } from '../../src/formats/readers';
import { dayOfText, readDays } from '../import/day';
import { bestTime, pythonPeer, ratio, type Finding } from '../measure';
import { withFiles } from '../scratch';

const MAX_BYTES_PER_SAMPLE = 64;
const ROUNDS = 4;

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

function askPandas(contents: Bytes[]): Promise<{ time: number; rows: number }> {
  const files = contents.map((content, i) => ({ name: `${i}.csv`, content }));
  return withFiles(files, (folder) =>
    Promise.resolve(pythonPeer('read_csv.py', ...files.map(({ name }) => join(folder, name)))),
  );
}

/** The time to import a numpy matrix of so many samples of three components. */
function timeOfNpy(samples: number): Promise<number> {
  const header = `{'descr': '<f4', 'fortran_order': False, 'shape': (${samples}, 3), }`.padEnd(117);
  const values = new Float32Array(3 * samples).map((_, i) => 3 + Math.sin(i));
  const blob = new Blob([Uint8Array.of(0x93), `NUMPY\x01\0v\0${header}\n`, values]);
  return bestTime(
    () => readData('wind-record', [{ name: 'a.npy', blob }], { U: '1', V: '2', W: '3', rate: '20' }),
    2,
  );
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
  const contents = await Promise.all(files.map((file) => bytesOf(file, 0)));
  const work = `Text to columns, ${name}`;

  const oneDay = await bestTime(() => readDays(files, 1));
  const udsv = await bestTime(() => readWithUdsv(contents));
  const pandas = await askPandas(contents);
  const udsvRows = readWithUdsv(contents);
  if (udsvRows !== pandas.rows) throw new Error(`udsv read ${udsvRows} rows, but pandas ${pandas.rows}.`);

  // Ten imports of one day last as long as one of ten days, so the two meet the same interruptions.
  let [tenImports, tenDays] = [Infinity, Infinity];
  for (let round = 0; round < ROUNDS; round++) {
    const dayByDay = async (): Promise<void> => {
      for (let day = 0; day < 10; day++) await readDays(files, 1);
    };
    tenImports = Math.min(tenImports, await bestTime(dayByDay, 1));
    tenDays = Math.min(tenDays, await bestTime(() => readDays(files, 10), 1));
  }
  const [small, large] = [peakMemory(1), peakMemory(10)];
  const perSample = (large.bytes - small.bytes) / (large.samples - small.samples);
  return [
    ratio(work, oneDay, 'pandas', pandas.time, 1),
    ratio(work, oneDay, 'udsv', udsv, 0.5),
    ratio('Importing ten days', tenDays, 'one day', tenImports / 10, 11),
    ratio('The same', tenDays, 'the best single day', oneDay),
    ratio(
      'Importing ten million samples of .npy',
      await timeOfNpy(1e7),
      'one million',
      await timeOfNpy(1e6),
      12,
    ),
    {
      work: 'Peak memory of importing ten days',
      measured: `${perSample.toFixed(0)} bytes for each further sample`,
      target: `≤ ${MAX_BYTES_PER_SAMPLE}`,
      met: perSample <= MAX_BYTES_PER_SAMPLE,
    },
  ];
}
