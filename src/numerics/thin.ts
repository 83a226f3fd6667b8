type Numbers = ArrayLike<number>;

const BUCKETS = 600;

function isAscending(values: Numbers): boolean {
  for (let i = 1; i < values.length; i++) if (values[i] < values[i - 1]) return false;
  return true;
}

function firstIndex(length: number, passes: (index: number) => boolean): number {
  let index = 0;
  while (index < length && !passes(index)) index++;
  return index;
}

/**
 * The indices of the points worth drawing: in each of 600 buckets the first, the extremes of every array
 * and the first gap. Where x ascends, the buckets are equally wide on the axis and span the visible range.
 */
export function thin(
  x: Numbers,
  ys: Numbers[],
  isLog: boolean,
  visible?: readonly [number, number],
  buckets = BUCKETS,
): number[] {
  if (x.length <= 4 * buckets) return Array.from({ length: x.length }, (_, i) => i);
  const ascends = isAscending(x) && Number.isFinite(x[0] + x[x.length - 1]);
  let [start, last] = [0, x.length - 1];
  if (ascends && visible) {
    // One point beyond each edge keeps the line running out of the frame.
    start = Math.max(0, firstIndex(x.length, (i) => x[i] >= Math.min(...visible)) - 1);
    last = Math.min(
      last,
      firstIndex(x.length, (i) => x[i] > Math.max(...visible)),
    );
  }
  if (ascends && isLog)
    start = Math.min(
      last,
      Math.max(
        start,
        firstIndex(x.length, (i) => x[i] > 0),
      ),
    );
  const edge = (share: number): number =>
    isLog ? x[start] * (x[last] / x[start]) ** share : x[start] + share * (x[last] - x[start]);

  const kept = new Set([last]);
  for (let bucket = 1, from = start; bucket <= buckets; bucket++) {
    let to = ascends ? from : Math.round((x.length * bucket) / buckets);
    const limit = bucket === buckets ? Infinity : edge(bucket / buckets);
    while (ascends && to <= last && !(x[to] >= limit)) to++;
    if (to === from) continue;
    kept.add(from);
    for (const values of ascends ? ys : [x, ...ys]) {
      let [lowest, highest, gap] = [from, from, -1];
      for (let i = from; i < to; i++) {
        if (Number.isNaN(values[i])) gap = gap < 0 ? i : gap;
        else {
          if (!(values[i] >= values[lowest])) lowest = i;
          if (!(values[i] <= values[highest])) highest = i;
        }
      }
      kept.add(lowest).add(highest);
      if (gap >= 0) kept.add(gap);
    }
    from = to;
  }
  return [...kept].sort((a, b) => a - b);
}
