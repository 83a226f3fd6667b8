import { join } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { openCourse } from '../../src/cli/open-course';
import { PACKAGE_ROOT } from '../../src/cli/package-root';
import { joinBytes } from '../../src/formats/files/bytes';
import { firstDifference } from '../../src/runtime/check/compare';
import { Lab } from '../../src/runtime/load/lab';
import { runLab, type Run } from '../../src/runtime/run/run';
import { tabulate } from '../../src/numerics/arrays';
import { signalsOf } from '../../src/physics/wind/blocks';
import type { WindRecord } from '../../src/physics/wind/record';
import { flawlessSignals, simulateStation } from '../../src/physics/wind/simulated/campaign';
import { bestTime, milliseconds, pythonPeer, ratio, type Finding } from '../measure';
import { withFiles } from '../scratch';

const RATE = 10;
const BLOCKS = 48;
const MAX_LAG_SECONDS = 60;

interface Peer {
  statistics: number;
  scales: number;
  answers: Record<string, number[]>;
}

/** Days at 10 Hz without a gap: the simulated signals, played faster. */
function tenHertzRecord(days: number): WindRecord {
  const count = days * 86_400 * RATE;
  const [U, V, W, T] = flawlessSignals('roof', Math.ceil(2.5 * days)).map((signal) =>
    signal.subarray(0, count),
  );
  return {
    label: 'Simulated',
    start: 0,
    dated: false,
    rate: RATE,
    time: tabulate(count, (i) => i / RATE),
    U,
    V,
    W,
    T,
  };
}

function askPeer(day: WindRecord): Promise<Peer> {
  const content = joinBytes(signalsOf(day).map((signal) => new Uint8Array(signal.slice().buffer)));
  const settings = [BLOCKS, RATE, MAX_LAG_SECONDS * RATE].map(String);
  return withFiles([{ name: 'day.f64', content }], (folder) =>
    Promise.resolve(pythonPeer<Peer>('field.py', join(folder, 'day.f64'), ...settings)),
  );
}

/** A race means nothing unless both sides compute the same. */
function requireAgreement(run: Run, { answers }: Peer): void {
  for (const [name, column] of Object.entries(run.result().tables.blocks)) {
    if (name in answers && firstDifference(column, answers[name], 1e-9))
      throw new Error(`The peer's ${name} differs.`);
  }
}

/** The most bytes in use after any block, the record's included, with garbage collected at the start. */
function peakBytes(lab: Lab, days: number): number {
  setFlagsFromString('--expose-gc');
  const collect = runInNewContext('gc') as () => void;
  const record = tenHertzRecord(days);
  collect();
  let peak = 0;
  const onProgress = (): void => {
    const { heapUsed, arrayBuffers } = process.memoryUsage();
    peak = Math.max(peak, heapUsed + arrayBuffers);
  };
  runLab(lab, { data: { record }, params: { rotation: 'double', despike: true }, onProgress }).result();
  return peak;
}

export default async function field(): Promise<Finding[]> {
  const { course } = openCourse(join(PACKAGE_ROOT, 'course.json'));
  const [statistics, scales] = ['one-point-statistics', 'integral-scales'].map(
    (id) => new Lab(course.sources(id)),
  );
  const bytes = (peakBytes(scales, 10) - peakBytes(scales, 1)) / (9 * 86_400 * RATE);

  const [day, tenDays] = [tenHertzRecord(1), tenHertzRecord(10)];
  const peer = await askPeer(day);
  const races = [
    { work: 'Block statistics', lab: statistics, rival: 'numpy', theirs: peer.statistics, atMost: 0.8 },
    { work: 'Integral scales', lab: scales, rival: 'scipy', theirs: peer.scales, atMost: 0.7 },
  ];
  const findings: Finding[] = [];
  for (const { work, lab, rival, theirs, atMost } of races) {
    requireAgreement(runLab(lab, { data: { record: day } }), peer);
    // Ten runs of one day last as long as one of ten days, so the two meet the same interruptions.
    const tenRuns = await bestTime(
      () => Array.from({ length: 10 }, () => runLab(lab, { data: { record: day } })),
      3,
    );
    const long = await bestTime(() => runLab(lab, { data: { record: tenDays } }), 3);
    const ours = await bestTime(() => runLab(lab, { data: { record: day } }), 15);
    findings.push(ratio(`${work}, a day at 10 Hz`, ours, rival, theirs, atMost));
    findings.push(ratio(`${work}, ten days`, long, 'one day', tenRuns / 10, 12));
  }

  const simulation = await bestTime(() => [simulateStation('roof', 3), simulateStation('street', 3)], 5);
  return [
    ...findings,
    {
      work: 'Memory for each further sample',
      measured: `${bytes.toFixed(0)} bytes`,
      target: '≤ 64 bytes',
      met: bytes <= 64,
    },
    {
      work: 'Simulating both stations, three days',
      measured: milliseconds(simulation),
      target: '≤ 400 ms',
      met: simulation <= 400,
    },
  ];
}
