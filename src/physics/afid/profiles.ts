import { InputError } from '../../common/input-error';
import { suggestion } from '../../common/words';
import { spline } from '../../numerics/spline';
import type { AfidRun, Grid, ProfileHistory } from './run';

/** The values of a quantity on the two walls. */
export type Walls = readonly [lower: number, upper: number];

export const heightOf = ({ xc }: Grid): number => xc[xc.length - 1] - xc[0];

/** The profiles of one variable, with their grid. */
export function readMean({ means }: Pick<AfidRun, 'means'>, name: string): ProfileHistory {
  if (Object.hasOwn(means, name)) return means[name];
  throw new InputError(`The run has no quantity "${name}". ${suggestion(name, Object.keys(means))}`);
}

/** The average of a profile over the height. Unlike that of afidtools, it holds for any height. */
export function xmean(profile: Float64Array, grid: Grid): number {
  return (
    profile.reduce((total, value, k) => total + value * (grid.xc[k + 1] - grid.xc[k]), 0) / heightOf(grid)
  );
}

function withWalls(
  profile: Float64Array,
  { xc, xm }: Grid,
  [lower, upper]: Walls,
): [x: number[], values: number[]] {
  return [
    [xc[0], ...xm, xc[xm.length]],
    [lower, ...profile, upper],
  ];
}

/** ∂/∂x of a profile, from each cell's two neighbours. A wall is the outer neighbour of an end cell. */
export function ddx(profile: Float64Array, grid: Grid, walls: Walls): Float64Array {
  const [x, values] = withWalls(profile, grid, walls);
  return profile.map((_, k) => (values[k + 2] - values[k]) / (x[k + 2] - x[k]));
}

/** A profile on another grid, by a cubic spline through its values and those on the walls. */
export function regrid(profile: Float64Array, grid: Grid, walls: Walls, target: Grid): Float64Array {
  return target === grid ? profile : spline(...withWalls(profile, grid, walls), target.xm);
}
