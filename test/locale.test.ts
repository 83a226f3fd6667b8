import { execFileSync } from 'node:child_process';
import { afterAll, expect, test } from 'vitest';
import { Folder } from './command';
import { csv, iso, NOON, readings, timedLines } from './wind-files';

// Capital I has another small letter in Turkish, thousands and decimals other marks in German, and the
// digits themselves differ in Arabic. The last rows are missing, for a warning with a count in it.
const april = (time) => iso(time).replace(/(\d+)-06-(\d+)/, '$2-APRIL-$1');
const lines = timedLines([...readings(2500), ...Array(1200).fill([-9999, 0, 0, 20])], NOON, april);
const FILES = { 'MAST.csv': csv(lines, 'TIME,WIND U,WIND V,WIND W,T_SONIC') };
const RUN = 'run one-point-statistics --data record=MAST.csv --set blockMinutes=2 --out out'.split(' ');

const folders = [];
afterAll(() => folders.forEach((folder) => folder.remove()));

/** All that the command prints and writes under a locale and a time zone. */
async function outcome(LC_ALL, TZ) {
  const folder = new Folder(FILES);
  folders.push(folder);
  folder.env = { ...process.env, LC_ALL, TZ };
  const sample = execFileSync(process.execPath, ['-p', '1234.5.toLocaleString()'], { env: folder.env });
  return { sample: String(sample), ...(await folder.run(...RUN)), table: folder.read('out/blocks.csv') };
}

// On Windows, Node takes its locale from the system and not from the environment.
test.skipIf(process.platform === 'win32')(
  'results do not depend on the locale or the time zone',
  async () => {
    const { sample, ...plain } = await outcome('en_US.UTF-8', 'UTC');
    expect(plain.out + plain.err).toContain('1,200 samples');
    expect(plain.table).toContain('2012-04-21T12:02:00,1200,');
    for (const [locale, zone] of [
      ['de_DE.UTF-8', 'Europe/Berlin'],
      ['tr_TR.UTF-8', 'Europe/Istanbul'],
      ['ar_EG.UTF-8', 'Africa/Cairo'],
    ]) {
      const { sample: local, ...found } = await outcome(locale, zone);
      expect(local, 'the locale takes effect').not.toBe(sample);
      expect(found).toEqual(plain);
    }
  },
);
