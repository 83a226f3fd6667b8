// The 256 cases of marching cubes, worked out from the cube's faces.
// Bits 0, 1 and 2 of a corner's number are its x, y and z. An edge is numbered 3 × (its lower corner) + (its axis).

/** The corners of each face, anticlockwise as seen from outside. */
const FACES = [
  [0, 4, 6, 2],
  [1, 3, 7, 5],
  [0, 1, 5, 4],
  [2, 6, 7, 3],
  [0, 2, 3, 1],
  [4, 5, 7, 6],
];

const edgeBetween = (a: number, b: number): number => 3 * Math.min(a, b) + Math.log2(a ^ b);

/**
 * On each face, the surface cuts off every run of low corners. The two cubes that share a face therefore cut it
 * alike, which leaves no holes, and a thin tube that crosses a face diagonally stays in one piece.
 */
function trianglesOf(highCorners: number): number[] {
  const isHigh = (corner: number): boolean => ((highCorners >> corner) & 1) === 1;
  const nextEdge = new Map<number, number>();
  for (const face of FACES) {
    const corner = (i: number): number => face[i % 4];
    for (let first = 0; first < 4; first++) {
      if (!isHigh(corner(first)) || isHigh(corner(first + 1))) continue;
      let last = first + 1;
      while (!isHigh(corner(last + 1))) last++;
      nextEdge.set(
        edgeBetween(corner(last), corner(last + 1)),
        edgeBetween(corner(first), corner(first + 1)),
      );
    }
  }
  // The cuts join into loops, and each loop becomes a fan of triangles.
  const triangles: number[] = [];
  for (const [start] of nextEdge) {
    const loop: number[] = [];
    for (let edge = start; nextEdge.has(edge);) {
      loop.push(edge);
      edge = nextEdge.get(edge) as number;
      nextEdge.delete(loop[loop.length - 1]);
    }
    for (let i = 2; i < loop.length; i++) triangles.push(start, loop[i - 1], loop[i]);
  }
  return triangles;
}

/** Three edges for each triangle, for each set of corners that lie above the level. Bit c stands for corner c. */
export function cubeCases(): number[][] {
  return Array.from({ length: 256 }, (_, highCorners) => trianglesOf(highCorners));
}
