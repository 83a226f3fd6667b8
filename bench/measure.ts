import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { PACKAGE_ROOT } from '../src/cli/package-root';

/** One line of the benchmark's report. */
export interface Finding {
  work: string;
  /** What was measured, with units: "12 ms against numpy's 31 ms". */
  measured: string;
  target?: string;
  met?: boolean;
}

/** The default export of each file in bench/suites. */
export type Suite = () => Finding[] | Promise<Finding[]>;

/** The least time of several runs, in ms: interruptions only ever add to it. */
export async function bestTime(work: () => unknown, repeats = 7): Promise<number> {
  let best = Infinity;
  for (let i = 0; i < repeats; i++) {
    const start = performance.now();
    await work();
    best = Math.min(best, performance.now() - start);
  }
  return best;
}

export function milliseconds(time: number): string {
  return `${Number(time.toPrecision(3))} ms`;
}

/** Our time as a share of a peer's, against the largest share allowed if there is one. */
export function ratio(work: string, ours: number, peer: string, theirs: number, atMost?: number): Finding {
  const share = ours / theirs;
  return {
    work,
    measured: `${share.toFixed(2)} × ${peer} (${milliseconds(ours)} against ${milliseconds(theirs)})`,
    ...(atMost && { target: `≤ ${Number(atMost.toPrecision(2))} ×`, met: share <= atMost }),
  };
}

/** Runs a script in bench/peers on one thread, and returns the JSON that it prints. */
export function pythonPeer<Answer>(script: string, ...args: string[]): Answer {
  // These two would hold OpenBLAS to an older, slower kernel.
  const { OPENBLAS_CORETYPE, OPENBLAS_L2_SIZE, ...environment } = process.env;
  const path = join(PACKAGE_ROOT, 'bench', 'peers', script);
  const peer = spawnSync(process.env.PYTHON ?? '/usr/bin/python3', ['-B', path, ...args], {
    encoding: 'utf8',
    env: { ...environment, OMP_NUM_THREADS: '1', OPENBLAS_NUM_THREADS: '1' },
    maxBuffer: 2 ** 28,
  });
  if (peer.status === 0) return JSON.parse(peer.stdout) as Answer;
  const advice = 'The peers need numpy, scipy, pandas and h5py; PYTHON names the interpreter.';
  throw new Error(`${script} failed. ${advice}\n${peer.error?.message ?? peer.stderr}`);
}

export function within(work: string, time: number, limit: number): Finding {
  return { work, measured: milliseconds(time), target: `≤ ${limit} ms`, met: time <= limit };
}
