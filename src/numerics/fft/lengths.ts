/** The radices of a transform's passes: fours, then the remaining prime factors in rising order. */
export function radices(length: number): number[] {
  const found = [];
  let rest = length;
  for (; rest % 4 === 0; rest /= 4) found.push(4);
  for (let factor = 2; factor * factor <= rest; factor++) {
    for (; rest % factor === 0; rest /= factor) found.push(factor);
  }
  return rest > 1 ? [...found, rest] : found;
}

/** The first length from `atLeast` on that transforms quickly: even, with no prime factor above 5. */
export function fastFftLength(atLeast: number): number {
  if (!Number.isFinite(atLeast)) throw new RangeError(`A transform cannot have the length ${atLeast}.`);
  let best = Infinity;
  for (let fives = 2; fives < best; fives *= 5) {
    for (let threes = fives; threes < best; threes *= 3) {
      let length = threes;
      while (length < atLeast) length *= 2;
      best = Math.min(best, length);
    }
  }
  return best;
}
