import FftJs from 'fft.js';
import { fft, inverseRealFft, realFft, seededRandom, tabulate } from '../../src/library/numerics';
import { bestTime, pythonPeer, ratio, type Finding } from '../measure';

const REAL_LENGTHS = [4096, 7200, 4001];
const CALLS = 50;

const random = seededRandom(1);
const noise = (length: number): Float64Array => tabulate(length, () => random.normal());

async function timeOf(transform: () => unknown): Promise<number> {
  const calls = (): void => {
    for (let i = 0; i < CALLS; i++) transform();
  };
  return (await bestTime(calls, 40)) / CALLS;
}

async function complex(length: number): Promise<Finding> {
  const [re, im] = [noise(length), noise(length)];
  const peer = new FftJs(length);
  const [input, output] = [noise(2 * length), noise(2 * length)];
  const theirs = await timeOf(() => peer.transform(output, input));
  return ratio(`Complex ${length}`, await timeOf(() => fft(re, im)), 'fft.js', theirs, 1);
}

function roundTripError(length: number): number {
  const values = noise(length);
  const { re, im } = realFft(values);
  return Math.max(...inverseRealFft(re, im, length).map((value, i) => Math.abs(value - values[i])));
}

export default async function suite(): Promise<Finding[]> {
  const findings = [await complex(4096)];
  const scipy = pythonPeer<number[]>('fft.py', ...REAL_LENGTHS.map(String));
  for (const [i, length] of REAL_LENGTHS.entries()) {
    const values = noise(length);
    findings.push(ratio(`Real ${length}`, await timeOf(() => realFft(values)), 'scipy', scipy[i], 2));
  }
  const error = Math.max(...REAL_LENGTHS.map(roundTripError));
  const measured = error.toExponential(1);
  return [
    ...findings,
    { work: 'Largest error, there and back', measured, target: '< 1e-13', met: error < 1e-13 },
  ];
}
