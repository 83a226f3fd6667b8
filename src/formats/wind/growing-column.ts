/** An array is handed on with its spare room while it fills at least this share of it. */
const FULL_ENOUGH = 0.85;

/** The values, copied to an array of their own size if they would otherwise pin much unused memory. */
export function trimmed(values: Float64Array): Float64Array {
  return values.byteLength >= FULL_ENOUGH * values.buffer.byteLength ? values : values.slice();
}

/** Takes the given rows from any column. Where they rise, as they nearly always do, they move down in place. */
export function rowTaker(rows: Uint32Array): (values: Float64Array) => Float64Array {
  let same = 0;
  while (same < rows.length && rows[same] === same) same++;
  let isRising = true;
  for (let i = same + 1; i < rows.length && isRising; i++) isRising = rows[i] > rows[i - 1];
  return (values) => {
    const moved = isRising ? values : values.slice();
    for (let i = same; i < rows.length; i++) values[i] = moved[rows[i]];
    return values.subarray(0, rows.length);
  };
}

/** A column whose length is only estimated. Room that is never written to costs no memory. */
export class GrowingColumn {
  private length = 0;
  private room: Float64Array;

  constructor(expectedLength: number) {
    this.room = new Float64Array(Math.ceil(1.1 * expectedLength));
  }

  get values(): Float64Array {
    return this.room.subarray(0, this.length);
  }

  append(values: Float64Array): void {
    this.growTo(this.length + values.length);
    this.room.set(values, this.length - values.length);
  }

  /** Adds missing values up to a length. */
  padTo(length: number): void {
    const from = this.length;
    this.growTo(length);
    this.room.fill(NaN, from, length);
  }

  private growTo(length: number): void {
    if (length > this.room.length) {
      const held = this.values;
      this.room = new Float64Array(Math.ceil(Math.max(length, 1.5 * this.room.length)));
      this.room.set(held);
    }
    this.length = length;
  }
}
