import { formatNumber, type Figure } from 'turbulence-lab';
import { thinProfile, type State } from 'turbulence-lab/column';
import { extent } from 'turbulence-lab/numerics';
import { axisOf, HEIGHT, profileCurve, PROFILES, type ProfileName } from './profiles';

/** A scrubber through thinned profiles, on axes that hold still, with the last profile behind them. */
export function scrubber(
  name: ProfileName,
  z: Float64Array,
  frames: { name: string; labels: string[]; profiles: Float64Array[] },
): Pick<Figure, 'x' | 'y' | 'series' | 'frames'> {
  const { profiles, labels } = frames;
  const heights = thinProfile(z);
  const [min, max] = extent(profiles.flatMap((profile) => extent(profile)));
  const margin = 0.04 * (max - min) || 1;
  return {
    x: { ...axisOf(name), range: [min - margin, max + margin] },
    y: HEIGHT,
    series: [{ name: 'Last', role: 'faint', x: profiles[profiles.length - 1], y: heights }],
    frames: {
      name: frames.name,
      labels,
      series: profiles.map((profile) => [profileCurve(PROFILES[name].label, profile, heights)]),
    },
  };
}

type Snapshots<Name extends string> = (State<Name> & { time: number })[];

export function animation<Name extends ProfileName>(
  name: Name,
  z: Float64Array,
  snapshots: Snapshots<NoInfer<Name>>,
  description: string,
): Figure {
  const labels = snapshots.map(({ time }) => `${formatNumber(time, 4)} s`);
  const profiles = snapshots.map((snapshot) => snapshot[name]);
  return {
    id: `animation-${name}`,
    title: `${PROFILES[name].title} in time`,
    description,
    ...scrubber(name, z, { name: 'Time', labels, profiles }),
  };
}

export function heightTimeMap<Name extends ProfileName>(
  name: Name,
  z: Float64Array,
  snapshots: Snapshots<NoInfer<Name>>,
  description: string,
): Figure {
  const { label, unit } = PROFILES[name];
  const y = thinProfile(z);
  const x = snapshots.map(({ time }) => time);
  const rows = Array.from(y, (_, i) => snapshots.map((snapshot) => snapshot[name][i]));
  return {
    id: `map-${name}`,
    title: `Height–time map of ${label}`,
    description,
    x: { label: 'Time t', unit: 's', range: x.length > 1 ? [0, x[x.length - 1]] : undefined },
    y: { ...HEIGHT, range: [0, y[y.length - 1]] },
    series: [{ kind: 'heatmap', name: label, unit, x, y, z: rows, smooth: true }],
  };
}
