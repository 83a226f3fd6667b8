import { linspace } from 'turbulence-lab/numerics';
import { tensor, type Tensor } from 'turbulence-lab/snapshots';

const CORNERS = [
  [1 / 3, 1 / 3, 1 / 3],
  [1, 0, 0],
  [1 / 2, 1 / 2, 0],
  [1 / 3, 1 / 3, 1 / 3],
];

/** Tensors along the edge of all that a normalised tensor can be: from one corner's eigenvalues to the next one's. */
export function triangleEdge(): Tensor[] {
  return CORNERS.slice(1).flatMap((to, edge) =>
    Array.from(linspace(0, 1, 40), (s) =>
      tensor((i, j) => (i === j ? (1 - s) * CORNERS[edge][i] + s * to[i] : 0)),
    ),
  );
}
