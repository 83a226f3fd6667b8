import { formatNumber, type Figure } from 'turbulence-lab';
import { cellCentred } from 'turbulence-lab/snapshots';
import { channelSurface } from '../common/channel-surface';
import { forEachGradient, secondInvariant } from '../common/velocity-gradient';
import type { Frame } from './script';
import { centres, firstColumn, type Settings } from './view';

/** The surface of Q over the lower wall. A course's own lab.ts may lack `vortexLevel`. */
export function vortices(frame: Frame, params: Settings): Figure {
  const { vortexLevel = 0.01 }: Partial<Settings> = params;
  const { nx, nz, dx, dz, y } = frame.flow.grid;
  const [x, z] = [centres(nx, dx), centres(nz, dz)];
  const lowerHalf = y.filter((height) => height <= 1);
  // The gradient needs one plane more, whose v needs one more again.
  const heights = y.subarray(0, lowerHalf.length + 2);
  const [u, v, w] = (['u', 'v', 'w'] as const).map((name) =>
    frame.fields[name].subarray(0, nx * nz * heights.length),
  );
  const centred = cellCentred({ x, y: heights, z, u, v, w, staggered: true });
  // The viscous time ν/u_τ² is Re_b/Re_τ² in units of h/U_b.
  const viscousTime = frame.flow.numbers.reynolds / frame.statistics.reTau ** 2;
  const Q = new Float64Array(nx * nz * lowerHalf.length);
  forEachGradient(
    centred,
    lowerHalf.length,
    (A, point) => (Q[point] = secondInvariant(A) * viscousTime ** 2),
  );
  const colour = { name: 'U', unit: 'U_{b}', values: centred.u, range: [0.2, 1.2] as const };
  return {
    id: 'vortices',
    title: `Vortices over the lower wall, at Q^{+} = ${formatNumber(vortexLevel, 2)}`,
    description:
      'Inside these surfaces rotation outweighs strain: Q = (ΩᵢⱼΩᵢⱼ − SᵢⱼSᵢⱼ)/2 is above the level. The flow is along x. Slow vortices lie along the wall, and rise downstream into faster fluid.',
    x: { label: 'x/h', range: [0, nx * dx] },
    y: { label: 'y/h', range: [0, 1] },
    z: { label: 'z/h', range: [0, nz * dz] },
    series: [
      channelSurface(
        { name: 'Q^{+}', x, y: lowerHalf, z, values: Q, level: vortexLevel, colour },
        firstColumn(frame, params),
      ),
    ],
  };
}
