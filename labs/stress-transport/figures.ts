import type { Axis, Curve, Figure, Inputs } from 'turbulence-lab';
import { extent } from 'turbulence-lab/numerics';
import { bars, guide, line, namedTicks, points, tab, type Draft, type Optional } from '../common/figures';
import { triangleEdge } from '../common/lumley-triangle';
import type { Model, Settings } from './flows';
import lab from './lab';
import type { Comparison, History } from './results';
import { invariants } from './script';

const NAMES = lab.parameters.model.options;
const MODELS = Object.keys(NAMES) as Model[];
const STRAIN: Axis = { label: 'Total strain St' };

/** Tavoularis and Corrsin (1981), far downstream in a uniformly sheared wind tunnel. */
const MEASURED = { b11: 0.2, b22: -0.15, b33: -0.05, b12: -0.14, rapidity: 6.1 };
const MEASURERS = 'Tavoularis and Corrsin';

/** A model keeps its colour and its dashes in every figure. */
const DASHES = ['solid', 'dash', 'solid', 'dashdot'] as const;
const styleOf = (colour: number): Partial<Curve> => ({ colour, dash: DASHES[colour] });

/** A curve for each model that has one. */
function curves(histories: Comparison['returns'], x: keyof History, y: keyof History): Optional<Curve>[] {
  return MODELS.map((model, colour) => {
    const history = histories[model];
    return history && line(NAMES[model], history[x], history[y], styleOf(colour));
  });
}

function measured(name: keyof typeof MEASURED, { flow, strain }: Settings): Optional<Curve> {
  return flow === 'shear' && guide(MEASURERS, [0, strain], MEASURED[name], { dash: 'dot' });
}

const COMPONENTS = {
  b11: [
    'Energy along x₁',
    'The share of the energy in u₁, less a third. Below −1/3 its variance would be negative.',
  ],
  b22: [
    'Energy along x₂',
    'The share of the energy in u₂, less a third. An eddy viscosity in shear leaves every share at a third.',
  ],
  b33: [
    'Energy along x₃',
    'The share of the energy in u₃, less a third. The three anisotropies add up to zero.',
  ],
  b12: [
    'Shear stress',
    'All but k-ε start from zero with the slope −2/15. An eddy viscosity gives a stress at once.',
  ],
};

function componentFigure({ histories }: Comparison, name: keyof typeof COMPONENTS, params: Settings): Draft {
  const [title, description] = COMPONENTS[name];
  const y = { label: `b_{${name.slice(1)}}` };
  // At a high rapidity k-ε starts so far out that it would flatten every other curve.
  const [least, most] = extent(histories['k-epsilon'][name]);
  return {
    id: name,
    title,
    description,
    x: STRAIN,
    y: least < -1 || most > 1 ? { ...y, range: least < -1 ? [-0.6, 0.02] : [-0.02, 0.8] } : y,
    series: [...curves(histories, 'time', name), measured(name, params)],
  };
}

function triangleFigure({ histories }: Comparison, { flow }: Settings): Draft {
  const edge = triangleEdge().map((R) => invariants(R));
  const { b11, b22, b33, b12 } = MEASURED;
  const tunnel = invariants([
    [b11 + 1 / 3, b12, 0],
    [b12, b22 + 1 / 3, 0],
    [0, 0, b33 + 1 / 3],
  ]);
  const [xi, eta] = [edge.map((place) => place.xi), edge.map((place) => place.eta)];
  const ends = MODELS.map((model, colour) =>
    points(`${NAMES[model]}, at the end`, histories[model].xi.slice(-1), histories[model].eta.slice(-1), {
      colour,
      legend: false,
    }),
  );
  return {
    id: 'triangle',
    title: 'Lumley’s triangle',
    description:
      'Every possible stress lies inside. The origin is isotropic, and along the top one component has vanished. Each path ends at its marker.',
    x: { label: 'ξ', range: [-0.3, 0.4] },
    y: { label: 'η', range: [0, 0.4] },
    series: [
      guide('Limits', xi, eta, { dash: 'solid', legend: false }),
      ...curves(histories, 'xi', 'eta'),
      ...ends,
      flow === 'shear' && points(MEASURERS, [tunnel.xi], [tunnel.eta], { role: 'guide' }),
    ],
    notes: [
      { x: -0.17, y: 0.07, text: 'Disc' },
      { x: 0.2, y: 0.1, text: 'Rod' },
    ],
  };
}

function scaleFigures({ histories, rapidities }: Comparison, params: Settings): Draft[] {
  const closures = MODELS.map(
    (model, colour) =>
      model !== 'rapid' && line(NAMES[model], histories[model].time, rapidities[model], styleOf(colour)),
  );
  return [
    {
      id: 'energy',
      title: 'Kinetic energy',
      description:
        'A straight line is exponential growth. Rapid distortion has no dissipation, so it never dips.',
      x: STRAIN,
      y: { label: 'k/k_{0}', scale: 'log' },
      series: curves(histories, 'time', 'energyRatio'),
    },
    {
      id: 'rapidity',
      title: 'Rapidity',
      description:
        'Given time, each closure forgets its start, and settles on a ratio of time scales of its own.',
      x: STRAIN,
      y: { label: 'Sk/ε' },
      series: [...closures, measured('rapidity', params)],
    },
  ];
}

function budgetFigure({ budget }: Comparison, { model }: Settings): Optional<Draft> {
  if (!budget) return false;
  const names = { production: 'Production', redistribution: 'Redistribution', dissipation: 'Dissipation' };
  return {
    id: 'budget',
    title: `Budgets at the end: ${NAMES[model]}`,
    description:
      'The redistribution adds up to zero over the three variances: what one loses, the others gain.',
    x: { label: 'Stress', ticks: namedTicks(['R₁₁', 'R₂₂', 'R₃₃', 'R₁₂']) },
    y: { label: 'Term over ε' },
    series: (Object.keys(names) as (keyof typeof names)[]).map((term) => {
      const T = budget[term];
      return bars(names[term], [0, 1, 2, 3], [T[0][0], T[1][1], T[2][2], T[0][1]]);
    }),
  };
}

function returnFigure({ returns }: Comparison): Draft {
  return {
    id: 'return',
    title: 'Return to isotropy',
    description:
      'The strain has stopped. Under rapid distortion theory the anisotropy would stay for ever, and under k-ε it would vanish at once.',
    x: { label: 'Time since the strain stopped', unit: 'k/ε' },
    y: { label: 'Anisotropy η' },
    series: curves(returns, 'time', 'eta'),
  };
}

function waveFigures({ waves, dimensionality, histories }: Comparison): Draft[] {
  return [
    {
      id: 'waves',
      title: 'Single waves',
      description:
        'The energy of the waves of four directions. What the strain does to a wave depends on where κ points.',
      x: STRAIN,
      y: { label: 'Energy over that at the start', scale: 'log' },
      series: waves.map(({ kappa, strain, energy }) => line(`κ = (${kappa.join(', ')})`, strain, energy)),
    },
    {
      id: 'dimensionality',
      title: 'Dimensionality',
      description:
        'Under rapid distortion. Where an entry falls towards zero, the eddies grow long in that direction.',
      x: STRAIN,
      y: { label: 'd', range: [0, 1] },
      series: [0, 1, 2].map((i) =>
        line(
          `d_{${11 * (i + 1)}}`,
          histories.rapid.time,
          dimensionality.map((d) => d[i][i]),
          { dash: i === 2 ? 'dash' : 'solid' },
        ),
      ),
    },
  ];
}

export function figures(output: Comparison, { params }: Inputs<typeof lab>): Figure[] {
  const names = ['b11', 'b22', params.flow === 'shear' ? 'b12' : 'b33'] as const;
  return [
    ...tab(
      'Anisotropy',
      ...names.map((name) => componentFigure(output, name, params)),
      triangleFigure(output, params),
    ),
    ...tab(
      'Energy and budgets',
      ...scaleFigures(output, params),
      budgetFigure(output, params),
      returnFigure(output),
    ),
    ...tab('Waves', ...waveFigures(output)),
  ];
}
