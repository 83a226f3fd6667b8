import { InputError } from '../../common/input-error';
import { formatNumber } from '../../common/words';
import type { ChannelProfile } from '../../physics/closures/profiles';
import { takeColumns } from './columns';
import { distancesFromWall, frictionFromSlope, isBoundaryLayer } from './from-the-wall';
import type { Layout, Quantity } from './layouts';
import type { NumberTable } from './read-tables';

/** How far y/h may stray past the wall or the centre through rounding. */
const ROUNDING = 1e-6;
const MIN_POINTS = 3;

type Profiles = Partial<Record<Quantity, Float64Array>>;

/** y/h, y⁺ and their ratio, from whichever of them the table has. */
function heights(
  file: string,
  columns: Profiles,
  lines: number[],
  { scales = {} }: Layout,
): Pick<ChannelProfile, 'y' | 'yPlus' | 'reTau'> {
  const { halfHeight = 1, reTau: given = NaN } = scales;
  const y =
    columns.y?.map((at) => at / halfHeight) ?? columns.yPlus?.map((at) => at / given) ?? new Float64Array();
  const yPlus = columns.yPlus ?? y.map((at) => at * given);
  const last = y.length - 1;
  if (y[0] < -ROUNDING || (y[last] > 2.01 && !isBoundaryLayer(y, columns.U))) {
    const row = y[0] < 0 ? 0 : last;
    const advice = 'Measure y from the wall, and check the column, halfHeight and reTau.';
    throw new InputError(
      `${file}, line ${lines[row]}: y/h = ${formatNumber(y[row])} lies outside the channel, 0 to 2. ${advice}`,
    );
  }
  const outermost = y.findLastIndex((at) => at <= 1 + ROUNDING);
  if (outermost < MIN_POINTS - 1)
    throw new InputError(
      `${file} has under ${MIN_POINTS} rows between the wall and the centre. Check the column of y.`,
    );
  const reTau = yPlus[outermost] / y[outermost];
  const stray = y.findIndex(
    (at, i) => i <= outermost && !(Math.abs(yPlus[i] - reTau * at) <= 0.01 * yPlus[outermost]),
  );
  if (stray >= 0 || !(reTau > 1)) {
    const line = lines[Math.max(stray, 0)];
    throw new InputError(
      `${file}, line ${line}: y⁺ is not y/h times a Reynolds number. Check the choice of these two columns.`,
    );
  }
  return { y: y.slice(0, outermost + 1), yPlus: yPlus.slice(0, outermost + 1), reTau };
}

/** The function that converts a value in the file to wall units. */
function converter(
  name: Quantity,
  values: Float64Array,
  reTau: number,
  { rms, shearPerH, scales = {} }: Layout,
): (value: number) => number {
  const { frictionVelocity, halfHeight = 1 } = scales;
  const speed = frictionVelocity ?? 1;
  // u_τ⁴/ν = u_τ³ Re_τ/h.
  const rate = frictionVelocity ? (frictionVelocity ** 3 * reTau) / halfHeight : 1;
  // Authors differ on the signs of ⟨uv⟩ and ε. Here ⟨uv⟩ is made negative, and ε positive.
  const sign = values.reduce((total, value) => total + value, 0) < 0 ? -1 : 1;
  switch (name) {
    case 'U':
      return (value) => value / speed;
    case 'dUdy':
      return (value) => (shearPerH ? value / reTau : value);
    case 'uu':
    case 'vv':
    case 'ww':
      return (value) => (rms ? value ** 2 : value) / speed ** 2;
    case 'k':
      return (value) => value / speed ** 2;
    case 'uv':
      return (value) => (-sign * value) / speed ** 2;
    case 'dissipation':
      return (value) => (sign * value) / rate;
    default:
      return (value) => value / rate;
  }
}

function velocityWarnings(file: string, { yPlus, U }: ChannelProfile): string[] {
  const i = yPlus.findIndex((at) => at > 0.01);
  if (!U || i < 0) return [];
  // The law of the wall, to well within the factor 1.5 that is allowed.
  const expected = yPlus[i] < 11 ? yPlus[i] : 2.5 * Math.log(yPlus[i]) + 5;
  if (U[i] < 1.5 * expected && U[i] > expected / 1.5) return [];
  const found = `U⁺ is ${formatNumber(U[i], 3)} at y⁺ = ${formatNumber(yPlus[i], 3)}, where a smooth wall gives about ${formatNumber(expected, 2)}`;
  return [
    `${file}: ${found}. Check the columns. A table in physical units needs its half-height (halfHeight), and its friction velocity or viscosity (frictionVelocity, viscosity).`,
  ];
}

/** Measures a table's only column of heights from the wall, in place. Returns whether its rows had to be turned. */
function measureFromWall(columns: Profiles, lines: number[], { scales = {} }: Layout): boolean {
  const { y, yPlus, U } = columns;
  const heights = y ?? yPlus;
  if (!heights || (y && yPlus)) return false;
  heights.set(distancesFromWall(heights, U, (y ? scales.halfHeight : scales.reTau) ?? 1));
  const isTurned = heights[0] > heights[1];
  if (isTurned) for (const values of [lines, ...Object.values(columns)]) values.reverse();
  return isTurned;
}

/** With a viscosity, the friction velocity and Re_τ need not be given. */
function withWallScales(file: string, columns: Profiles, layout: Layout, warnings: string[]): Layout {
  const { viscosity, halfHeight = 1, ...given } = layout.scales ?? {};
  if (!viscosity) return layout;
  const frictionVelocity =
    given.frictionVelocity ??
    (given.reTau
      ? (given.reTau * viscosity) / halfHeight
      : frictionFromSlope(file, columns, { viscosity, halfHeight }, warnings));
  const reTau = given.reTau ?? (frictionVelocity * halfHeight) / viscosity;
  return { ...layout, scales: { halfHeight, frictionVelocity, reTau } };
}

export interface FileProfile {
  profile: ChannelProfile;
  warnings: string[];
}

/** The profiles of one file, from the wall to the centre, in wall units and with the usual signs. */
export function toWallUnits(table: NumberTable, given: Layout): FileProfile {
  const { file } = table;
  const { columns, lines, warnings } = takeColumns(
    table,
    given.columns,
    given.columns.y === undefined ? 'yPlus' : 'y',
  );
  if (measureFromWall(columns, lines, given))
    warnings.push(
      `${file}: U is largest in the first row, so y ran from the centre. It is now measured from the wall.`,
    );
  const layout = withWallScales(file, columns, given, warnings);
  const profile: ChannelProfile = { source: layout.source, ...heights(file, columns, lines, layout) };
  const count = profile.y.length;
  const allHeights = (columns.y ?? columns.yPlus) as Float64Array;
  const scale = profile.y[count - 1] / allHeights[count - 1];
  if (
    isBoundaryLayer(
      allHeights.map((at) => at * scale),
      columns.U,
    )
  )
    warnings.push(
      `${file} looks like a boundary layer. The rows beyond its thickness are left out, and a lab on channels takes the rest as half a channel.`,
    );
  else if (count < lines.length)
    warnings.push(`${file}: the rows beyond the centre of the channel are left out.`);

  for (const [name, all] of Object.entries(columns) as [Quantity, Float64Array][]) {
    if (name === 'y' || name === 'yPlus') continue;
    const values = all.subarray(0, count);
    profile[name] = values.map(converter(name, values, profile.reTau, layout));
  }
  return { profile, warnings: [...warnings, ...velocityWarnings(file, profile)] };
}
