// Surfaces as the shades of a card's picture: a close view from above and in front, with a depth buffer.
import type { Surface } from '../src/lab/figure';
import { extent } from '../src/numerics/arrays';

const ELEVATION = Math.PI / 4;
const [SIN, COS] = [Math.sin(ELEVATION), Math.cos(ELEVATION)];

/** Rows of cells from the top: 0 where nothing is seen, and up to 1 where a surface is seen edge on. */
export function shadedSurfaces(surfaces: Surface[], width: number, height: number): number[][] {
  const [xs, ys, zs] = (['x', 'y', 'z'] as const).map((name) =>
    extent(surfaces.flatMap((one) => extent(one[name]))),
  );
  const scale = width / (xs[1] - xs[0]);
  const cells = Array.from({ length: height }, () => Array<number>(width).fill(0));
  const nearest = new Float64Array(width * height).fill(-Infinity);
  for (const { x, y, z, triangles } of surfaces) {
    const onCard = (vertex: number): number[] => {
      const [up, front] = [y[vertex] - (ys[0] + ys[1]) / 2, z[vertex] - (zs[0] + zs[1]) / 2];
      return [
        scale * (x[vertex] - xs[0]),
        height / 2 - scale * (COS * up - SIN * front),
        scale * (SIN * up + COS * front),
      ];
    };
    for (let t = 0; t < triangles.length; t += 3) {
      const [a, b, c] = [0, 1, 2].map((corner) => onCard(triangles[t + corner]));
      const [u, v] = [b, c].map((corner) => corner.map((at, i) => at - a[i]));
      const normal = [0, 1, 2].map((i) => u[(i + 1) % 3] * v[(i + 2) % 3] - u[(i + 2) % 3] * v[(i + 1) % 3]);
      const shade = 1 - 0.65 * (normal[2] / Math.hypot(...normal)) ** 2;
      // Points half a cell apart cover the triangle.
      const steps = Math.ceil(2 * Math.max(Math.hypot(...u), Math.hypot(...v)));
      for (let i = 0; i <= steps; i++)
        for (let j = 0; i + j <= steps; j++) {
          const [left, top, depth] = a.map((at, n) => at + (i * u[n] + j * v[n]) / steps);
          const [column, row] = [Math.floor(left), Math.floor(top)];
          if (cells[row]?.[column] === undefined || depth <= nearest[row * width + column]) continue;
          nearest[row * width + column] = depth;
          cells[row][column] = shade;
        }
    }
  }
  return cells;
}
