import { formatNumber, type Axis, type Figure, type Inputs } from 'turbulence-lab';
import { extent, interpolate, linspace } from 'turbulence-lab/numerics';
import { HEIGHT } from '../common/column/profiles';
import { guide, heatmap, line, points, present, tab, type Draft } from '../common/figures';
import { slabProfile, START } from './day';
import type lab from './lab';
import { sizeOf } from './surface';
import type { Day, Ekman, Night, Settings, Wind, WindColumn } from './types';

const TIME: Axis = { label: 'Time t', unit: 'h' };
const THETA: Axis = { label: 'Potential temperature θ', unit: 'K' };
const PLANE = { x: { label: 'U', unit: 'm/s' }, y: { label: 'V', unit: 'm/s' }, equalAspect: true };

const upTo = (top: number): Axis => ({ ...HEIGHT, range: [0, top] });
const geostrophic = (G: number) => points('Geostrophic wind', [G], [0], { role: 'guide' });

function windFigures(
  { z, wind }: WindColumn,
  G: number,
  top: number,
  marks: number[],
  exact?: Wind,
): Draft[] {
  const [U, V] = [wind.U, wind.V].map((values) => marks.map((height) => interpolate(z, values, height)));
  const [least, most] = extent([...wind.U, ...wind.V, ...sizeOf(wind), G]);
  const range = [least - 0.05 * G, most + 0.05 * G] as const;
  // Each label stands outside the spiral, which lies on the side of V.
  const outside = 0.09 * G * (Math.sign(V[0]) || 1);
  return [
    {
      id: 'wind',
      title: 'Wind',
      description: 'Friction slows the wind, and the pressure gradient then drives it across the isobars.',
      x: { label: 'Wind', unit: 'm/s', range },
      y: upTo(top),
      series: [
        line('U', wind.U, z),
        line('V', wind.V, z),
        line('Speed', sizeOf(wind), z),
        guide('G', [G, G], [0, top], { dash: 'dot' }),
      ],
    },
    {
      id: 'hodograph',
      title: 'Hodograph',
      description:
        'The tip of the wind vector, seen from above, from the ground at the origin to the top of the column.',
      ...PLANE,
      x: { ...PLANE.x, range },
      y: { ...PLANE.y, range: [2 * outside - 0.6 * most, 2 * outside + 0.6 * most] },
      series: [
        line('Wind', wind.U, wind.V, { colour: 0 }),
        exact && guide('Ekman’s solution', exact.U, exact.V, { dash: 'dash' }),
        points('Marked heights', U, V, { colour: 0, legend: false }),
        geostrophic(G),
      ],
      notes: marks.map((height, i) => ({ x: U[i], y: V[i] + outside, text: `${formatNumber(height, 3)} m` })),
    },
  ];
}

function stressFigure({ z, faceZ, stress, inferredStress }: WindColumn, top: number): Draft {
  const heights = linspace(0, top, 21);
  const inferred = (name: string, values: Float64Array, colour: number) =>
    points(
      name,
      heights.map((height) => interpolate(z, values, height)),
      heights,
      { colour },
    );
  return {
    id: 'stress',
    title: 'Stress',
    description:
      'The two components of K ∂W/∂z. The points come from the wind alone, with no knowledge of K.',
    x: { label: 'Stress', unit: 'm²/s²' },
    y: upTo(top),
    series: [
      line('Along x', stress.U, faceZ, { colour: 0 }),
      line('Along y', stress.V, faceZ, { colour: 1 }),
      inferred('From the wind, x', inferredStress.U, 0),
      inferred('From the wind, y', inferredStress.V, 1),
    ],
  };
}

function ekmanFigures({ column, scale }: Ekman, { geostrophicWind: G, coriolis: f }: Settings): Figure[] {
  const heights = linspace(0, 8, 161);
  const exact = {
    U: heights.map((s) => G * (1 - Math.exp(-s) * Math.cos(s))),
    V: heights.map((s) => Math.sign(f) * G * Math.exp(-s) * Math.sin(s)),
  };
  const marks = [0.25, 0.75, 1.5].map((s) => Number((s * scale).toPrecision(2)));
  return present(...windFigures(column, G, 6 * scale, marks, exact), stressFigure(column, 6 * scale));
}

function mapFigures({ column: { z }, moments, depth }: Night): Draft[] {
  const hours = moments.map(({ time }) => time / 3600);
  const map = (name: string, unit: string, profiles: Float64Array[]): Pick<Draft, 'x' | 'y' | 'series'> => ({
    x: { ...TIME, range: [0, hours[hours.length - 1]] },
    y: upTo(z[z.length - 1]),
    series: [
      heatmap(
        name,
        hours,
        z,
        Array.from(z, (_, i) => profiles.map((profile) => profile[i])),
        { unit, smooth: true },
      ),
      line('Depth h', hours, depth, { colour: 1 }),
    ],
  });
  return [
    {
      id: 'map-speed',
      title: 'Wind speed through the night',
      description: 'The line is the depth of the turbulent layer. A jet, if there is one, forms near it.',
      ...map('Speed', 'm/s', moments.map(sizeOf)),
    },
    {
      id: 'map-theta',
      title: 'Temperature through the night',
      description: 'The cold of the ground reaches only as high as turbulence carries it.',
      ...map(
        'θ',
        'K',
        moments.map(({ theta }) => theta),
      ),
    },
  ];
}

/** The wind through time at the jet's final height, and at two heights in the disturbed air above it. */
function oscillationFigure({ column: { z, wind }, moments }: Night, G: number): Draft {
  const speed = sizeOf(wind);
  const jet = z[speed.indexOf(Math.max(...speed))];
  const reach = z[wind.U.findLastIndex((u, i) => Math.hypot(u - G, wind.V[i]) > 0.02 * G)];
  const heights = new Set(
    [0, 0.4, 0.8].map((share) => Number((jet + share * Math.max(reach - jet, 0)).toPrecision(3))),
  );
  const paths = [...heights].flatMap((height, colour) => {
    const [U, V] = (['U', 'V'] as const).map((name) =>
      moments.map((moment) => interpolate(z, moment[name], height)),
    );
    return [
      line(`${height} m`, U, V, { colour }),
      points(`${height} m, at the end`, U.slice(-1), V.slice(-1), { colour, legend: false }),
    ];
  });
  return {
    id: 'oscillation',
    title: 'Inertial oscillation',
    description:
      'The wind at and above the jet, from the start to the dot. Air that friction has let go circles the geostrophic wind.',
    ...PLANE,
    series: [...paths, geostrophic(G)],
  };
}

function nightFigures(night: Night, { geostrophicWind: G }: Settings): Figure[] {
  const { column, moments, depth, Ri, K } = night;
  const { z, faceZ } = column;
  const top = z[z.length - 1];
  const marks = [0.03, 0.3, 0.7].map((share) => Number((share * depth[depth.length - 1]).toPrecision(2)));
  const temperature: Draft = {
    id: 'theta',
    title: 'Potential temperature',
    description:
      'Turbulence spreads the cooling of the ground through the layer. Any air that it does not reach keeps its first profile.',
    x: THETA,
    y: upTo(top),
    series: [
      line('At the end', moments[moments.length - 1].theta, z),
      guide('At the start', moments[0].theta, z, { dash: 'dot' }),
    ],
  };
  const richardson: Draft = {
    id: 'richardson',
    title: 'Richardson number',
    description:
      'Shear wins near the ground. Above the layer there is hardly any, and Ri runs off the scale.',
    x: { label: 'Ri', range: [0, 1] },
    y: upTo(top),
    series: [
      line(
        'Ri',
        Ri.map((value) => Math.min(value, 10)),
        faceZ,
      ),
      guide('End of the sharp function', [0.2, 0.2], [0, top], { dash: 'dot' }),
    ],
  };
  const diffusivity: Draft = {
    id: 'diffusivity',
    title: 'Eddy diffusivity',
    description: 'K grows from the ground with the size of the eddies, and falls again as the shear weakens.',
    x: { label: 'K', unit: 'm²/s' },
    y: upTo(top),
    series: [line('K', K, faceZ)],
  };
  return [
    ...tab('Profiles', ...windFigures(column, G, top, marks), temperature, richardson),
    ...tab('Through the night', ...mapFigures(night), oscillationFigure(night, G)),
    ...tab('Mixing', diffusivity, stressFigure(column, top)),
  ];
}

function dayFigures(
  { hours, slabs }: Day,
  { heatFlux: Q, lapseRate: gamma, entrainment: A }: Settings,
): Figure[] {
  const { depth } = slabs[slabs.length - 1];
  const top = 1.3 * depth;
  const law = (ratio: number) => (hour: number) =>
    Math.sqrt(START.depth ** 2 + (2 * (1 + 2 * ratio) * Q * 3600 * hour) / gamma);
  const profiles = [0, 1 / 3, 2 / 3, 1].map((share) => {
    const t = Math.round(share * (hours.length - 1));
    const { z, theta } = slabProfile(slabs[t], gamma, top);
    return line(`${formatNumber(hours[t], 3)} h`, theta, z);
  });
  return present(
    {
      id: 'growth',
      title: 'Growth of the mixed layer',
      description: 'The square of the depth grows steadily. Entrainment multiplies its rate by 1 + 2A.',
      x: TIME,
      y: { label: 'Depth h', unit: 'm', range: [0, top] },
      series: [
        line(
          'Slab',
          hours,
          slabs.map((slab) => slab.depth),
        ),
        guide('Exact', hours, law(A), { dash: 'dash' }),
        guide('No entrainment', hours, law(0), { dash: 'dot' }),
      ],
    },
    {
      id: 'slab-theta',
      title: 'Potential temperature',
      description:
        'The slab warms and eats its way into the stable air above. The step at its top is the jump Δ.',
      x: THETA,
      y: upTo(top),
      series: profiles,
    },
    {
      id: 'slab-flux',
      title: 'Heat flux at the end',
      description:
        'All heights of the slab warm alike, so the flux is linear. Where it is negative, warm air is drawn down.',
      x: { label: 'Upward heat flux', unit: 'K m/s' },
      y: upTo(top),
      series: [line('Flux', [Q, -A * Q, 0, 0], [0, depth, depth, top])],
    },
  );
}

export function figures(output: Ekman | Night | Day, { params }: Inputs<typeof lab>): Figure[] {
  if (output.layer === 'ekman') return ekmanFigures(output, params);
  return output.layer === 'night' ? nightFigures(output, params) : dayFigures(output, params);
}
