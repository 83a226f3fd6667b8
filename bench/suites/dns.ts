import { ChannelFlow } from '../../src/physics/channel/flow';
import { gridOfBox } from '../../src/physics/channel/grid';
import { laminar, snapshotFrom, withVortexPair } from '../../src/physics/channel/starts';
import { bestTime, pythonPeer, ratio, type Finding } from '../measure';

/** A step of the native code CaNS takes this many times as long as the peer. */
const LEVEL_WITH_CANS = 65;

export default async function suite(): Promise<Finding[]> {
  const grid = gridOfBox({ cells: [48, 64, 48], length: Math.PI, width: Math.PI / 2, stretch: 1.8 });
  const parabola = { u: (_: number, y: number) => laminar(y), v: () => 0, w: () => 0 };
  const start = snapshotFrom(grid, withVortexPair(parabola, grid, 1));
  const starts = { 'One step, 48 × 64 × 48': start, 'The same, heated': { ...start, temperature: start.v } };

  const peer = pythonPeer<number>('plane_fft.py', '64', '48', '48');
  const findings = [];
  for (const [work, snapshot] of Object.entries(starts)) {
    const flow = new ChannelFlow(snapshot, { reynolds: 2792, richardson: 0.1 });
    findings.push(
      ratio(work, await bestTime(() => flow.step(), 100), "scipy's irfft2(rfft2)", peer, LEVEL_WITH_CANS),
    );
  }
  return findings;
}
