import type { Curve, Figure } from 'turbulence-lab';
import { extent } from 'turbulence-lab/numerics';
import type { Snapshot } from 'turbulence-lab/snapshots';
import { channelSurface } from '../common/channel-surface';
import { guide, heatmap, points, type Optional } from '../common/figures';
import { forEachGradient, secondInvariant } from '../common/velocity-gradient';
import type { Structures } from './analysis';
import { crossPlane } from './ejections';

/** The surfaces of the average lie at these shares of its largest Q and of its lowest u. */
const [VORTEX_LEVEL, STREAK_LEVEL] = [0.1, 0.55];

function averageEddy(average: Snapshot, count: number): Figure {
  const { x, y, z, u } = average;
  const [Q, spin] = [new Float64Array(u.length), new Float64Array(u.length)];
  forEachGradient(average, y.length, (A, point) => {
    // The window does not repeat, so its rim has no gradient.
    const [i, k] = [point % x.length, Math.floor(point / x.length) % z.length];
    const isRim = i === 0 || k === 0 || i === x.length - 1 || k === z.length - 1;
    Q[point] = isRim ? NaN : secondInvariant(A);
    spin[point] = A[2][1] - A[1][2];
  });
  const colour = { name: 'ω_{x}^{+}', values: spin, palette: 'diverging' as const };
  return {
    id: 'average-eddy',
    title: `The average of ${count} ejections`,
    description: `The surface of ${100 * VORTEX_LEVEL}% of the largest Q of the averaged fluctuation, coloured by its sense of rotation. Between the vortices lies the slow fluid that they lift, drawn at ${Math.round(100 * STREAK_LEVEL)}% of the lowest u.`,
    x: { label: 'Δx^{+}' },
    y: { label: 'y^{+}', range: [0, y[y.length - 1]] },
    z: { label: 'Δz^{+}' },
    series: [
      channelSurface({ name: 'Q^{+}', x, y, z, values: Q, level: VORTEX_LEVEL * extent(Q)[1] || 0, colour }),
      channelSurface({
        name: 'Slow fluid',
        x,
        y,
        z,
        values: u,
        level: STREAK_LEVEL * extent(u)[0] || 0,
        colour: 2,
      }),
    ],
  };
}

/** The velocity across the flow as arrows, about sixteen to a row. */
function arrows(average: Snapshot): Curve {
  const { y, z } = average;
  const [v, w] = [crossPlane(average, average.v), crossPlane(average, average.w)];
  const spacing = (z[z.length - 1] - z[0]) / 16;
  const scale =
    (1.3 * spacing) / Math.max(...v.flatMap((row, j) => [...row].map((up, k) => Math.hypot(up, w[j][k]))));
  const everyZ = Math.max(1, Math.round(z.length / 16));
  const [across, up]: number[][] = [[], []];
  for (let j = 0, below = 0; j < y.length; j++) {
    if (y[j] - below < spacing / 2) continue;
    below = y[j];
    for (let k = ((z.length - 1) / 2) % everyZ; k < z.length; k += everyZ) {
      const [dz, dy] = [scale * w[j][k], scale * v[j][k]];
      const [tipZ, tipY] = [z[k] + dz, y[j] + dy];
      across.push(z[k], tipZ, tipZ - 0.3 * dz + 0.15 * dy, NaN, tipZ, tipZ - 0.3 * dz - 0.15 * dy, NaN);
      up.push(y[j], tipY, tipY - 0.3 * dy - 0.15 * dz, NaN, tipY, tipY - 0.3 * dy + 0.15 * dz, NaN);
    }
  }
  return guide('Velocity across the flow', across, up, { dash: 'solid' });
}

function crossSection(average: Snapshot): Figure {
  const { y, z } = average;
  return {
    id: 'average-section',
    title: 'Across the average ejection',
    description:
      'Colour is the averaged u, and the arrows are v and w. Slow fluid rises in the middle, and fast fluid sinks on both sides.',
    x: { label: 'Δz^{+}', range: extent(z) },
    y: { label: 'y^{+}', range: [0, y[y.length - 1]] },
    equalAspect: true,
    series: [
      heatmap('u^{+}', z, y, crossPlane(average, average.u), { palette: 'diverging', smooth: true }),
      arrows(average),
    ],
  };
}

function eventsFigure(
  { channel: { x, y, z, instants }, ejections: { plane, places } }: Structures,
  snapshot: number,
): Figure {
  const [u] = instants[snapshot].fluctuations;
  const rows = Array.from(z, (_, k) =>
    u.slice((plane * z.length + k) * x.length, (plane * z.length + k + 1) * x.length),
  );
  const events = places[snapshot];
  return {
    id: 'events',
    title: `The ejections at y^{+} = ${y[plane].toFixed(0)}`,
    description:
      'The fluctuation u over the lower wall of one snapshot. The marks are its ejections, each at a peak of −uv in a slow streak.',
    x: { label: 'x^{+}', range: extent(x) },
    y: { label: 'z^{+}', range: extent(z) },
    equalAspect: true,
    series: [
      heatmap('u^{+}', x, z, rows, { palette: 'diverging', smooth: true }),
      points(
        'Ejections',
        events.map(({ i }) => x[i]),
        events.map(({ k }) => z[k]),
        { role: 'guide' },
      ),
    ],
  };
}

export function ejectionFigures(found: Structures, snapshot: number): Optional<Figure>[] {
  const { average, count } = found.ejections;
  return [
    average && averageEddy(average, count),
    average && crossSection(average),
    eventsFigure(found, snapshot),
  ];
}
