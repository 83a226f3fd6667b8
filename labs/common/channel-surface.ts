import { isosurface, type IsosurfaceOptions, type Numbers, type Surface } from 'turbulence-lab';

/**
 * `isosurface` for fields in a channel's order, (j nz + k) nx + i. They may hold more planes than `y` lists.
 * The picture starts at the column `first`, and wraps round.
 */
export function channelSurface(options: IsosurfaceOptions, first = 0): Surface {
  const { x, y, z, values, colour } = options;
  const [nx, ny, nz] = [x.length, y.length, z.length];
  const reordered = (field: Numbers): Float64Array => {
    const result = new Float64Array(nx * ny * nz);
    for (let k = 0, to = 0; k < nz; k++)
      for (let j = 0; j < ny; j++) {
        const row = (j * nz + k) * nx;
        for (let i = first; i < first + nx; i++) result[to++] = field[row + (i < nx ? i : i - nx)];
      }
    return result;
  };
  return isosurface({
    ...options,
    values: reordered(values),
    colour: typeof colour === 'object' ? { ...colour, values: reordered(colour.values) } : colour,
  });
}
