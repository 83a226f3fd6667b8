/** Enough points to draw a signal of any length on a screen. */
const MOST_POINTS = 40_000;

/**
 * The indices to draw, in order: of each stretch, its lowest and its highest value. `stretchAt` gives the
 * length of the stretch that begins at an index. A short signal keeps all its points.
 */
export function drawnIndices(
  values: ArrayLike<number>,
  stretchAt: (index: number) => number = () => (2 * values.length) / MOST_POINTS,
): number[] {
  const drawn: number[] = [];
  for (let from = 0, to: number; from < values.length; from = to) {
    to = Math.min(from + (values.length > MOST_POINTS ? Math.ceil(stretchAt(from)) : 1), values.length);
    let [low, high] = [from, from];
    for (let i = from + 1; i < to; i++) {
      if (values[i] < values[low]) low = i;
      if (values[i] > values[high]) high = i;
    }
    drawn.push(Math.min(low, high));
    if (low !== high) drawn.push(Math.max(low, high));
  }
  return drawn;
}
