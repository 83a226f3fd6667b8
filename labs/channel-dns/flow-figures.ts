import type { Figure, Heatmap } from 'turbulence-lab';
import { dot, mean, tabulate } from 'turbulence-lab/numerics';
import { guide, line, linePoints } from '../common/figures';
import type { Frame } from './script';
import { centres, firstColumn, type Settings } from './view';

type Colours = Pick<Heatmap, 'name' | 'unit' | 'palette' | 'range'>;

const VELOCITY = 'U_{b}';
const diverging = (name: string, unit: string, limit: number): Colours => ({
  name,
  unit,
  palette: 'diverging',
  range: [-limit, limit],
});

// The ranges are fixed, so that colours keep their meaning and dying turbulence fades.
const FLUCTUATIONS = {
  u: diverging('u', VELOCITY, 0.45),
  v: diverging('v', VELOCITY, 0.15),
  w: diverging('w', VELOCITY, 0.2),
  temperature: diverging('θ', '|ΔT|', 0.3),
};
const WHOLE_FIELDS = {
  u: { name: 'U', unit: VELOCITY, range: [0, 1.5] },
  v: diverging('V', VELOCITY, 0.2),
  w: diverging('W', VELOCITY, 0.2),
  temperature: diverging('T', '|ΔT|', 0.5),
} satisfies Record<string, Colours>;

/** The chosen field, with the heights of its planes. */
function shown(
  { flow, fields }: Frame,
  { field }: Settings,
): { name: Settings['field']; values: Float64Array; y: Float64Array } {
  const { y, yFaces } = flow.grid;
  // The solver counts temperature in units of ΔT, which is negative when the upper wall is the warm one.
  const isReversed = field === 'temperature' && (flow.numbers.richardson ?? 0) < 0;
  const values = isReversed ? fields.temperature?.map((T) => -T) : fields[field];
  return values
    ? { name: field, values, y: field === 'v' ? yFaces.slice(0, -1) : y }
    : { name: 'u', values: fields.u, y };
}

/** The fluctuation in the plane nearest the chosen height, as rows along x, and words that say where that is. */
function cut(frame: Frame, params: Settings): { rows: Float64Array[]; where: string } {
  const { nx, nz } = frame.flow.grid;
  const { values, y } = shown(frame, params);
  const distances = y.map((height) => Math.abs(height - params.planeHeight));
  const j = distances.indexOf(Math.min(...distances));
  const plane = values.subarray(j * nx * nz, (j + 1) * nx * nz);
  const average = mean(plane);
  const first = firstColumn(frame, params);
  const yPlus = Math.min(y[j], 2 - y[j]) * frame.statistics.reTau;
  return {
    rows: Array.from({ length: nz }, (_, k) =>
      tabulate(nx, (i) => plane[k * nx + ((first + i) % nx)] - average),
    ),
    where: `y⁺ = ${yPlus.toFixed(0)}`,
  };
}

export function fromAbove(frame: Frame, params: Settings): Figure {
  const { nx, nz, dx, dz } = frame.flow.grid;
  const { rows, where } = cut(frame, params);
  const colours = FLUCTUATIONS[shown(frame, params).name];
  return {
    id: 'streaks',
    title: `From above, at ${where}`,
    description:
      'The fluctuation in a plane parallel to the wall; the flow is from left to right. Near the wall, u forms long streaks of slow and fast fluid that wave, break up and form again.',
    x: { label: 'x/h', range: [0, nx * dx] },
    y: { label: 'z/h', range: [0, nz * dz] },
    equalAspect: true,
    wide: true,
    series: [{ kind: 'heatmap', smooth: true, x: centres(nx, dx), y: centres(nz, dz), z: rows, ...colours }],
  };
}

export function crossSection(frame: Frame, params: Settings): Figure {
  const { nx, nz, dz } = frame.flow.grid;
  const { name, values, y } = shown(frame, params);
  const first = firstColumn(frame, params);
  const rows = Array.from(y, (_, j) => tabulate(nz, (k) => values[(j * nz + k) * nx + first]));
  return {
    id: 'cross-section',
    title: 'Looking along the flow',
    description:
      'The whole field at x = 0, from wall to wall. Each slow streak is the foot of a plume of fluid that vortices lift from the wall.',
    x: { label: 'z/h', range: [0, nz * dz] },
    y: { label: 'y/h', range: [0, 2] },
    equalAspect: true,
    series: [{ kind: 'heatmap', smooth: true, x: centres(nz, dz), y, z: rows, ...WHOLE_FIELDS[name] }],
  };
}

export function spanwiseCorrelation(frame: Frame, params: Settings): Figure {
  const { nz, dz } = frame.flow.grid;
  const { rows, where } = cut(frame, params);
  const covariance = tabulate(Math.floor(nz / 2) + 1, (lag) =>
    mean(rows.map((row, k) => dot(row, rows[(k + lag) % nz]))),
  );
  const separation = covariance.map((_, lag) => lag * dz * frame.statistics.reTau);
  const correlation = covariance.map((value) => value / covariance[0]);
  return {
    id: 'correlation',
    title: `Spanwise correlation at ${where}`,
    description:
      'Of the field shown, at this instant. For u, the minimum lies at the distance from a slow streak to the fast one beside it.',
    x: { label: 'Δz^{+}' },
    y: { label: 'Correlation', range: [-0.8, 1.1] },
    series: [linePoints('Now', separation, correlation)],
  };
}

export function frictionHistory({ history }: Frame, { reynolds }: Settings): Figure {
  const time = history.map((entry) => entry.time);
  const reTau = history.map((entry) => entry.reTau);
  const span = [time[0], Math.max(time[time.length - 1], 20)] as const;
  // Dean (1978): the skin friction coefficient 2u_τ²/U_b² is 0.073 (2 Re_b)^−¼.
  const turbulent = reynolds * Math.sqrt((0.073 * (2 * reynolds) ** -0.25) / 2);
  const laminar = Math.sqrt(3 * reynolds);
  return {
    id: 'friction',
    title: 'Friction at the walls',
    description:
      'Turbulence wanders about Dean’s correlation of measurements, bursting and resting. If it dies, the friction sinks to that of the parabola.',
    x: { label: 't', unit: 'h/U_{b}', range: span },
    y: { label: 'Re_{τ}' },
    series: [
      line('This run', time, reTau),
      guide('Turbulent', span, turbulent, { dash: 'dash' }),
      guide('Laminar', span, laminar, { dash: 'dot' }),
    ],
  };
}
