// The surface on which a field takes one value, by marching cubes (Lorensen and Cline 1987).
import { cubeCases } from './cube-cases';

/** The numbers of points along x, y and z. Point (i, j, k) is entry (k × ny + j) × nx + i of a field. */
export type GridShape = readonly [nx: number, ny: number, nz: number];

export interface LevelSurface {
  /** Three vertices for each triangle, anticlockwise as seen from the side of the lower values. */
  triangles: Float64Array;
  /** Any field on the same grid, interpolated to the vertices. */
  atVertices: (valueAt: (point: number) => number) => Float64Array;
}

/** A cube's sum of corners reaches this bit if one of them is not a number. */
const MISSING = 256;
let cases: number[][] | undefined;

/** The cubes that the surface cuts, each as its lowest point and then its case. */
function cutCubes(values: ArrayLike<number>, [nx, ny, nz]: GridShape, level: number): number[] {
  const side = new Uint16Array(values.length);
  for (let p = 0; p < side.length; p++)
    side[p] = !Number.isFinite(values[p]) ? MISSING : values[p] > level ? 1 : 0;
  const plane = nx * ny;
  const face = (p: number): number =>
    side[p] | (side[p + nx] << 2) | (side[p + plane] << 4) | (side[p + nx + plane] << 6);
  const cubes: number[] = [];
  for (let k = 0; k < nz - 1; k++)
    for (let j = 0; j < ny - 1; j++) {
      const row = k * plane + j * nx;
      for (let p = row, left = face(p); p < row + nx - 1; p++) {
        const right = face(p + 1);
        const corners = left | (right << 1);
        if (corners > 0 && corners < 255) cubes.push(p, corners);
        left = right;
      }
    }
  return cubes;
}

/** Neighbouring triangles share their vertices. The result is undefined if it would have over `maxTriangles`. */
export function marchingCubes(
  values: ArrayLike<number>,
  shape: GridShape,
  level: number,
  maxTriangles = Infinity,
): LevelSurface | undefined {
  cases ??= cubeCases();
  const cubes = cutCubes(values, shape, level);
  let length = 0;
  for (let c = 1; c < cubes.length; c += 2) length += cases[cubes[c]].length;
  if (length > 3 * maxTriangles) return undefined;

  // An edge of the grid is numbered as one of a cube is: 3 × (its lower point) + (its axis).
  const strides = [1, shape[0], shape[0] * shape[1]];
  const edgeOffsets = Int32Array.from({ length: 24 }, (_, edge) => {
    const corner = Math.floor(edge / 3);
    return 3 * strides.reduce((sum, stride, axis) => sum + stride * ((corner >> axis) & 1), 0) + (edge % 3);
  });
  const edges: number[] = [];
  // This holds each edge's vertex counted from 1, so that 0 means none yet.
  const vertexOn = new Int32Array(3 * values.length);
  const triangles = new Float64Array(length);
  for (let c = 0, filled = 0; c < cubes.length; c += 2)
    for (const edgeOfCube of cases[cubes[c + 1]]) {
      const edge = 3 * cubes[c] + edgeOffsets[edgeOfCube];
      vertexOn[edge] ||= edges.push(edge);
      triangles[filled++] = vertexOn[edge] - 1;
    }

  const atVertices = (valueAt: (point: number) => number): Float64Array => {
    const result = new Float64Array(edges.length);
    for (let v = 0; v < edges.length; v++) {
      const from = Math.floor(edges[v] / 3);
      const to = from + strides[edges[v] % 3];
      const start = valueAt(from);
      result[v] = start + ((level - values[from]) / (values[to] - values[from])) * (valueAt(to) - start);
    }
    return result;
  };
  return { triangles, atVertices };
}
