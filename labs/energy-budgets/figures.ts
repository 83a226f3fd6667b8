import type { Axis, Curve, Figure, Inputs, Series } from 'turbulence-lab';
import { readMean, regrid, type AfidRun } from 'turbulence-lab/afid';
import { extent, mean, tabulate } from 'turbulence-lab/numerics';
import type lab from './lab';
import { NAMES, RATE, TIME } from './names';
import type { Budgets, Sample } from './script';

const HEIGHT: Axis = { label: 'Height x', unit: 'H' };
const MAX_MAP_COLUMNS = 800;
const MAX_MAP_ROWS = 300;

const negated = (values: Float64Array): Float64Array => values.map((value) => -value);
const table = (output: Budgets, name: string): Partial<Sample> => (output.tables?.[name] ?? {}) as Sample;

type Described = Pick<Figure, 'id' | 'title' | 'description' | 'y' | 'group'>;
type Named = Omit<Curve, 'x' | 'y'> & { y?: Float64Array };

/** A figure against time, on which the averaging window is shown and can be dragged. */
function history(
  { window: [first, end] }: Budgets,
  { time }: AfidRun,
  figure: Described,
  series: Series[],
): Figure {
  return {
    ...figure,
    x: { label: 'Time', unit: TIME },
    series,
    shades: [{ from: time[first], to: time[end - 1], label: 'averaged' }],
    brush: { from: 'from', to: 'to' },
    wide: true,
  };
}

/** Those of the curves that the run has. */
function curves(x: Float64Array, named: Named[]): Curve[] {
  return named.flatMap(({ y, ...curve }) =>
    y ? [{ kind: x.length > 1 ? 'line' : 'points', ...curve, x, y }] : [],
  );
}

function energyFigures(output: Budgets, flow: AfidRun): Figure[] {
  const { shearProduction, buoyancyFlux, dissipation, tendency, residual, tke } = table(output, 'budget');
  const terms: Named[] = [
    { name: 'P', y: shearProduction, colour: 0 },
    { name: 'J', y: buoyancyFlux, colour: 1 },
    { name: '−ε', y: dissipation && negated(dissipation), colour: 2 },
    { name: 'dK/dt', y: tendency, colour: 3 },
    { name: 'Residual', y: residual, colour: 4 },
  ].filter(({ y }) => y);

  const { profiles, quantities } = output;
  const salt =
    profiles.buoyancyFluxS && regrid(profiles.buoyancyFluxS, quantities.Sbar.grid, [0, 0], flow.grid);
  const J = profiles.buoyancyFluxT.map((heat, k) => heat + (salt?.[k] ?? 0));
  const rest = J.map((_, k) => profiles.dissipation[k] - profiles.shearProduction[k] - J[k]);
  const [group, rate] = ['Energy', { label: 'Gain of energy', unit: RATE }];
  return [
    history(
      output,
      flow,
      {
        id: 'budget',
        title: 'The budget of turbulent kinetic energy',
        description:
          'Shear production P and the buoyancy flux J feed the turbulence, and dissipation ε drains it. The residual is what dK/dt has beyond P + J − ε. Drag across the figure to choose the times that are averaged.',
        y: rate,
        group,
      },
      curves(
        flow.time,
        terms.map((term) => ({ ...term, dash: 'solid' })),
      ),
    ),
    {
      id: 'budget-profiles',
      title: 'Where energy is gained and lost',
      description:
        'Averages over the window. The rest, ε − P − J, is what transport must bring to each height if the flow is steady and well resolved.',
      x: rate,
      y: HEIGHT,
      series: [profiles.shearProduction, J, negated(profiles.dissipation), rest].map((x, colour) => ({
        name: ['P', 'J', '−ε', 'Rest'][colour],
        x,
        y: flow.grid.xm,
        colour: colour === 3 ? 5 : colour,
      })),
      group,
    },
    {
      id: 'balance',
      title: 'The balance over the window',
      description:
        'In a steady flow dK/dt averages to nothing. A residual that remains is an error of the numbers, not physics.',
      x: { label: 'Term', ticks: terms.map(({ name }, at) => ({ at, label: name })) },
      y: rate,
      series: terms.map(({ name, y = new Float64Array(), colour }, at) => ({
        kind: 'bars',
        name,
        colour,
        legend: false,
        x: [at],
        y: [mean(y.subarray(...output.window))],
      })),
      group,
    },
    history(
      output,
      flow,
      {
        id: 'energy',
        title: 'Turbulent kinetic energy',
        description: 'Start the window after any transient, and let it span many of the slow swings.',
        y: { label: 'K', unit: 'U²' },
        group,
      },
      curves(flow.time, [{ name: 'K', y: tke, legend: false }]),
    ),
  ];
}

function scalarFigures(output: Budgets, flow: AfidRun): Figure[] {
  const budget = table(output, 'budget');
  const draw = (figure: Omit<Described, 'group'>, named: Named[]): Figure[] => {
    const series = curves(flow.time, named);
    return series.length > 0 ? [history(output, flow, { ...figure, group: 'Scalars' }, series)] : [];
  };
  const variance = (C: string, name: string): Figure[] =>
    draw(
      {
        id: `variance-${C}`,
        title: `The budget of ${name} variance`,
        description: `A flux down the mean gradient produces fluctuations of ${name}, and diffusion smooths them away. In a steady, well resolved flow the two have the same average.`,
        y: { label: 'Rate', unit: NAMES[`chi${C}`].unit },
      },
      [
        { name: 'Production', y: budget[`production${C}`] },
        { name: 'Dissipation', y: budget[`dissipation${C}`] },
      ],
    );
  const { height, displacement } = table(output, 'phaseBoundary');
  return [
    ...draw(
      {
        id: 'nusselt',
        title: 'Three Nusselt numbers',
        description:
          'The heat flux over that of conduction alone. In a steady flow all three have the same average; on a coarse grid the one from χ falls short.',
        y: { label: 'Nu' },
      },
      [
        { name: 'Lower wall', y: budget.nusseltLower },
        { name: 'Upper wall', y: budget.nusseltUpper },
        { name: 'From χ', y: budget.nusseltDissipation },
      ],
    ),
    ...variance('T', 'temperature'),
    ...variance('S', 'salinity'),
    ...draw(
      {
        id: 'phase-boundary',
        title: 'The phase boundary',
        description:
          'The mean height of the boundary between liquid and solid, and its rms displacement from that.',
        y: { label: 'Height', unit: 'H' },
      },
      [
        { name: 'Mean height', y: height },
        { name: 'Rms displacement', y: displacement },
      ],
    ),
  ];
}

function quantityFigures(output: Budgets, flow: AfidRun, name: string): Figure[] {
  const { grid, profiles } = readMean({ means: output.quantities }, name);
  const { label, unit } = Object.hasOwn(NAMES, name) ? NAMES[name] : { label: name, unit: undefined };
  const [group, axis] = ['Explore', { label: name, unit }];

  const thinned = (length: number, most: number): Float64Array => {
    const stride = Math.ceil(length / most);
    return tabulate(Math.ceil(length / stride), (i) => i * stride);
  };
  const [columns, rows] = [thinned(profiles.length, MAX_MAP_COLUMNS), thinned(grid.xm.length, MAX_MAP_ROWS)];
  const z = Array.from(rows, (k) => columns.map((n) => profiles[n][k]));
  const [least, most] = extent(z.flatMap(extent));
  const changesSign = Math.min(-least, most) > 0.25 * Math.max(-least, most);
  const [x, y] = [columns.map((n) => flow.time[n]), rows.map((k) => grid.xm[k])];
  const thinning = columns.length < profiles.length ? ` One sample in ${columns[1]} is drawn.` : '';

  const inWindow = profiles.slice(...output.window);
  const average = output.profiles[name];
  const spread = average.map((centre, k) => Math.sqrt(mean(inWindow.map((A) => (A[k] - centre) ** 2))));
  const edge = (side: number): Curve => ({
    name: '± one standard deviation',
    x: average.map((centre, k) => centre + side * spread[k]),
    y: grid.xm,
    role: 'faint',
    colour: 0,
    dash: 'solid',
    legend: side > 0,
  });
  return [
    history(
      output,
      flow,
      {
        id: `map-${name}`,
        title: label,
        description: `The plane average at every height and time.${thinning}`,
        y: HEIGHT,
        group,
      },
      [{ kind: 'heatmap', name, unit, x, y, z, palette: changesSign ? 'diverging' : 'sequential' }],
    ),
    {
      id: `profile-${name}`,
      title: 'Profile',
      description: `${label}, averaged over the window, with the scatter of the single samples.`,
      x: axis,
      y: HEIGHT,
      series: [{ name: 'Average', x: average, y: grid.xm, colour: 0 }, edge(1), edge(-1)],
      group,
    },
    {
      ...history(
        output,
        flow,
        {
          id: `series-${name}`,
          title: 'Volume average',
          description: `${label}, averaged over the height at each time.`,
          y: axis,
          group,
        },
        curves(flow.time, [{ name, y: output.series[name], legend: false }]),
      ),
      wide: false,
    },
  ];
}

export function figures(output: Budgets, { params, data, interactive, warn }: Inputs<typeof lab>): Figure[] {
  // On the page, the choice may be left over from another run.
  const isStale = interactive && !Object.hasOwn(output.quantities, params.quantity);
  if (isStale) warn(`This run has no quantity "${params.quantity}", so Tbar is drawn.`);
  return [
    ...energyFigures(output, data.run),
    ...scalarFigures(output, data.run),
    ...quantityFigures(output, data.run, isStale ? 'Tbar' : params.quantity),
  ];
}
