// `npm run bench [-- NAME…]` runs the suites in bench/suites whose names contain one of the words given.
// With `--against COMMIT`, each runs on that commit too, and the two are compared.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { cpus } from 'node:os';
import { basename, join } from 'node:path';
import { parseArgs } from 'node:util';
import { align } from '../src/cli/report';
import { checkoutOf } from './earlier-commit';
import { ratio, type Suite } from './measure';

const ROUNDS = 3;

const suites = new Map(
  Object.entries(import.meta.glob<Suite>('./suites/*.ts', { import: 'default' })).map(([path, load]) => [
    basename(path, '.ts'),
    load,
  ]),
);

async function runSuite(name: string): Promise<void> {
  const findings = (await (await suites.get(name)?.())?.()) ?? [];
  const rows = findings.map(({ work, measured, target, met }) => [
    work,
    measured,
    target ?? '',
    met === undefined ? '' : met ? 'met' : 'MISSED',
  ]);
  console.log(`\n${name}\n${align(rows, 'left').join('\n')}`);
}

/** Our own time in each row of a suite's report, in ms, by its work. */
function timesIn(report: string): [string, number][] {
  const rows = report.split('\n').map((line) => /^(.+?) {2,}.*?([\d.]+) (m?s)\b/.exec(line));
  return rows.flatMap((row) => (row ? [[row[1], Number(row[2]) * (row[3] === 's' ? 1000 : 1)]] : []));
}

/** Each suite has a process of its own, so that none inherits another's heap or compiled code. */
function report(name: string, checkout?: string): string {
  // A suite that the commit lacks drives that commit's command and site from here.
  const own = checkout && existsSync(join(checkout, 'bench', 'suites', `${name}.ts`));
  const main = own ? join(checkout, 'bench', 'dist', 'main.js') : process.argv[1];
  const env = { ...process.env, BENCH_CHECKOUT: checkout };
  const { status, stdout } = spawnSync(process.execPath, [main, '--suite', name], {
    cwd: checkout,
    env,
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  if (status !== 0) process.exitCode = 1;
  return stdout;
}

/** The least time of each work over several reports. */
function bestTimes(reports: string[]): Map<string, number> {
  const best = new Map<string, number>();
  for (const [work, time] of reports.flatMap(timesIn))
    best.set(work, Math.min(time, best.get(work) ?? Infinity));
  return best;
}

/** The two commits take turns, so that a slow spell of the machine cannot fall on one side alone. */
function compare(name: string, commit: string, checkout: string): string {
  const rounds = Array.from({ length: ROUNDS }, () => [report(name), report(name, checkout)]);
  const [ours, earlier] = [0, 1].map((side) => bestTimes(rounds.map((reports) => reports[side])));
  const rows = [...ours].flatMap(([work, time]) => {
    const was = earlier.get(work);
    return was ? [[work, ratio(work, time, commit, was).measured]] : [];
  });
  return `${rounds[0][0]}The best of ${ROUNDS} rounds:\n${align(rows, 'left').join('\n')}\n`;
}

function runSuites(words: string[], against?: string): void {
  console.log(`${cpus()[0].model}, ${cpus().length} cores, Node ${process.version}`);
  const checkout = against && checkoutOf(against);
  for (const name of suites.keys()) {
    if (words.length > 0 && !words.some((word) => name.includes(word))) continue;
    process.stdout.write(checkout ? compare(name, against, checkout) : report(name));
  }
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { suite: { type: 'string' }, against: { type: 'string' } },
});
if (values.suite) await runSuite(values.suite);
else runSuites(positionals, values.against);
