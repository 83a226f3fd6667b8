import { formatNumber, type Axis, type Figure } from 'turbulence-lab';
import { extent, linspace } from 'turbulence-lab/numerics';
import { offWall, wallAxis, wallLaws } from '../common/closures/wall-figures';
import { guide, line, points, tab, type Draft, type Optional } from '../common/figures';
import type { Plate } from './results';
import { INTERCEPT, KAPPA } from './script';
import type { Profile } from './types';

const ALONG: Axis = { label: 'Distance x/L', range: [0, 1] };
const ACROSS: Axis = { label: 'Height y/δ_{99}', range: [0, 1.3] };

/** c_f at a given Re_θ on a flat plate: Blasius's law, and the fit of Nagib, Chauhan and Monkewitz to measurements. */
const blasius = (reTheta: number): number => 0.6641 ** 2 / reTheta;
export const colesFernholz = (reTheta: number): number => 2 / (Math.log(reTheta) / 0.384 + 4.127) ** 2;

const logSpaced = (from: number, to: number): Float64Array =>
  linspace(Math.log(from), Math.log(to), 60).map(Math.exp);

function plateFigures({ along, published, values }: Plate): Draft[] {
  const { x, reTheta, skinFriction } = along;
  const separation = values?.separation;
  const shades = typeof separation === 'number' ? [{ from: separation, to: 1 }] : [];
  const measured = published.map((layer) => layer.measured);
  const reach = 1.5 * Math.max(2000, ...reTheta, ...measured.map((layer) => layer.reTheta));
  const least = Math.min(30, Math.max(...reTheta, 10) / 3);
  return [
    {
      id: 'growth',
      title: 'Growth of the layer',
      description:
        'Three measures of its thickness. The vertical scale is stretched many times. Shade marks any separated flow.',
      x: ALONG,
      y: { label: 'Thickness over L' },
      series: [
        line('δ_{99}', x, along.thickness),
        line('δ^{*}', x, along.displacement),
        line('θ', x, along.momentum),
      ],
      shades,
    },
    {
      id: 'friction',
      title: 'Skin friction',
      description:
        'Both laws are for a uniform outer flow. A tripped layer leaves the laminar one, and joins the measured one.',
      x: { label: 'Re_{θ}', scale: 'log', range: [least, reach] },
      y: { label: 'c_{f}', scale: 'log', range: [1e-4, 2 * blasius(least)] },
      series: [
        line('This layer', reTheta, skinFriction),
        guide('Blasius', logSpaced(least, reach), blasius, { dash: 'dot' }),
        guide('Coles–Fernholz', logSpaced(300, reach), colesFernholz, { dash: 'dash' }),
        measured.length > 0 &&
          points(
            'Published',
            measured.map((layer) => layer.reTheta),
            measured.map((layer) => layer.skinFriction),
          ),
      ],
    },
    {
      id: 'shape',
      title: 'Shape factor',
      description: 'H = δ^{*}/θ. Turbulence fills the profile and lowers it; a rising pressure raises it.',
      x: ALONG,
      y: { label: 'H', range: [1, 4.1] },
      series: [line('H', x, along.shapeFactor), guide('Blasius', [0, 1], 2.591, { dash: 'dot' })],
      shades,
    },
  ];
}

function integralFigure({ along, terms }: Plate): Optional<Draft> {
  if (!terms) return false;
  const { x, growth, pressure } = terms;
  const sum = growth.map((value, i) => value + pressure[i]);
  // The terms are infinite at the leading edge and at a laminar separation, so the range is set by what lies between.
  const end = x[x.length - 1];
  const inner = (_: number, i: number): boolean => x[i] > 0.05 * end && x[i] < 0.99 * end;
  const [low, high] = extent([0, ...[growth, pressure, sum].flatMap((term) => [...term.filter(inner)])]);
  return {
    id: 'integral',
    title: 'The momentum integral',
    description: 'The growth of θ and the term in the outer gradient add up to the friction on the wall.',
    x: ALONG,
    y: { label: 'Term', range: [1.3 * low - 0.1 * high, 1.4 * high] },
    series: [
      line('dθ/dx', x, growth),
      line('Outer gradient', x, pressure),
      line('Sum', x, sum, { dash: 'dot' }),
      guide(
        'c_{f}/2',
        along.x,
        along.skinFriction.map((cf) => cf / 2),
        { dash: 'dash' },
      ),
    ],
  };
}

function wallCurve(name: string, { yPlus, UPlus }: Profile, curve = line, colour?: number) {
  const { x, y } = offWall(yPlus, UPlus);
  return curve(name, x, y, { colour });
}

function wallFrame(profiles: Profile[]): Pick<Draft, 'x' | 'y'> & { laws: Draft['series'] } {
  const reach = 1.3 * Math.max(30, ...profiles.map(({ reTau }) => reTau));
  return { x: wallAxis(reach), y: { label: 'U^{+}' }, laws: wallLaws(KAPPA, INTERCEPT, reach) };
}

function innerFigures(profile: Profile & { x: number }): Optional<Draft>[] {
  const { laws, ...axes } = wallFrame([profile]);
  const { yPlus, UPlus, wake } = profile;
  const excess = UPlus.map((u, i) => (yPlus[i] < 30 ? NaN : u - Math.log(yPlus[i]) / KAPPA - INTERCEPT));
  return [
    {
      id: 'inner',
      title: `Wall units, at x/L = ${formatNumber(profile.x, 2)}`,
      description:
        'An attached turbulent layer follows the log law, and then rises above it. A laminar one has no such law.',
      ...axes,
      series: [wallCurve('U^{+}', profile), ...laws],
    },
    wake && {
      id: 'wake',
      title: 'Coles’s wake',
      description: 'The excess of that profile over the log law. Its peak is 2Π/κ, and lies at y = δ.',
      x: { label: 'y/δ', range: [0, 1.3] },
      y: { label: 'U^{+} less the log law' },
      series: [
        line(
          'This layer',
          yPlus.map((y) => y / wake.thickness),
          excess,
        ),
        guide(
          'Coles',
          linspace(0, 1, 60),
          (s) => ((2 * wake.strength) / KAPPA) * Math.sin((Math.PI * s) / 2) ** 2,
          { dash: 'dash' },
        ),
      ],
    },
  ];
}

function outerFigures({ outer, earlier, along }: Plate): Draft[] {
  if (!outer) return [];
  const { y, U, V, eddyViscosity } = outer;
  const profiles = [...earlier, { x: along.x[along.x.length - 1], y, U }];
  return [
    {
      id: 'outer',
      title: 'Profiles in outer units',
      description:
        'The first is the laminar profile that the march starts from. In a similar layer all would fall on one curve.',
      x: { label: 'U/U_{e}' },
      y: ACROSS,
      series: profiles.map((profile) => line(`x/L = ${formatNumber(profile.x, 2)}`, profile.U, profile.y)),
    },
    {
      id: 'normal',
      title: 'Velocity away from the wall',
      description: 'At the last station, from continuity. Fluid that slows down must make room for itself.',
      x: { label: 'V/U_{e}' },
      y: ACROSS,
      series: [line('V', V, y)],
    },
    {
      id: 'viscosity',
      title: 'Eddy viscosity',
      description: 'At the last station. It is zero in a laminar layer.',
      x: { label: 'ν_{T}/ν' },
      y: ACROSS,
      series: [line('ν_{T}', eddyViscosity, y)],
    },
  ];
}

function publishedFigure({ published }: Plate): Optional<Draft> {
  if (published.length === 0) return false;
  const { laws, ...axes } = wallFrame(published.map(({ measured }) => measured));
  const named = (source: string, { reTau }: Profile): string =>
    `${source}, Re_{τ} = ${formatNumber(reTau, 3)}`;
  const curves = published.flatMap(({ measured, nearest }, i) => [
    wallCurve(named('Published', measured), measured, points, 2 * i),
    nearest && wallCurve(named('This layer', nearest), nearest, line, 2 * i + 1),
  ]);
  return {
    id: 'published',
    title: 'Beside the published layer',
    description: 'Each published profile, and the station of this march that is nearest to it in Re_{τ}.',
    ...axes,
    series: [...curves, ...laws],
  };
}

export function figures(plate: Plate): Figure[] {
  const [outer, ...others] = outerFigures(plate);
  const all = [
    ...tab('Along the plate', ...plateFigures(plate), integralFigure(plate)),
    ...tab(
      'Profiles',
      publishedFigure(plate),
      outer,
      ...(plate.inner ? innerFigures(plate.inner) : []),
      ...others,
    ),
  ];
  // Only two figures hold the published data, so the others name no source.
  return all.map((figure) =>
    ['friction', 'published'].includes(figure.id) ? figure : { ...figure, source: '' },
  );
}
