/** Elimination found no pivot: nothing in the matrix determines the unknown of this row. */
export class SingularMatrixError extends Error {
  override name = 'SingularMatrixError';

  constructor(readonly row: number) {
    super(`The matrix is singular at row ${row}.`);
  }
}

/**
 * A square matrix that is zero beyond `lower` diagonals below the main one and `upper` above it. Time
 * and memory grow linearly with `size`. To use its storage again, `clear` it and fill it afresh.
 */
export class BandedMatrix {
  // Entry (i, j) lies at i · stride + lower + j. Each row has room for `lower` more diagonals, which
  // exchanges of rows may fill.
  private readonly entries: Float64Array;
  private readonly stride: number;
  private readonly pivotRows: Int32Array;
  private readonly lastColumns: Int32Array;
  private factored = false;

  constructor(
    readonly size: number,
    readonly lower: number,
    readonly upper: number,
  ) {
    this.stride = 2 * lower + upper;
    this.entries = new Float64Array(size * (this.stride + 1));
    this.pivotRows = new Int32Array(size);
    this.lastColumns = new Int32Array(size);
  }

  /** Sets every entry to zero. */
  clear(): void {
    this.entries.fill(0);
    this.factored = false;
  }

  /** Adds to the entry in this row and column, which must lie within the band. */
  add(row: number, column: number, value: number): void {
    if (this.factored || !this.holds(row, column)) this.refuse(row, column);
    this.entries[row * this.stride + this.lower + column] += value;
  }

  /** The entry in this row and column. Read it before `solve`, which overwrites the matrix. */
  get(row: number, column: number): number {
    if (this.factored) this.refuse(row, column);
    return this.holds(row, column) ? this.entries[row * this.stride + this.lower + column] : 0;
  }

  /**
   * Solves A x = b by Gaussian elimination with partial pivoting. x overwrites `b`, which is returned. The
   * first call overwrites the matrix with its LU factors, so that further right-hand sides cost less.
   * Throws a SingularMatrixError at a pivot that is zero or not finite.
   */
  solve(b: Float64Array): Float64Array {
    const { entries, size, stride, lower, pivotRows, lastColumns } = this;
    if (b.length !== size) throw new RangeError(`The matrix has ${size} rows, but b has ${b.length}.`);
    if (!this.factored) this.factor();

    for (let j = 0; j < size; j++) {
      const value = b[pivotRows[j]];
      b[pivotRows[j]] = b[j];
      b[j] = value;
      const lastRow = Math.min(j + lower, size - 1);
      for (let i = j + 1; i <= lastRow; i++) b[i] -= entries[i * stride + lower + j] * value;
    }
    for (let i = size - 1; i >= 0; i--) {
      const row = i * stride + lower;
      let value = b[i];
      for (let j = lastColumns[i]; j > i; j--) value -= entries[row + j] * b[j];
      b[i] = value * entries[row + i];
    }
    return b;
  }

  /** Leaves the multipliers below the diagonal, 1/pivot on it, and the rest of U above it. */
  private factor(): void {
    const { entries, size, stride, lower, upper, pivotRows, lastColumns } = this;
    let lastColumn = 0;
    for (let j = 0; j < size; j++) {
      const lastRow = Math.min(j + lower, size - 1);
      const row = j * stride + lower;
      let pivotRow = j;
      let largest = Math.abs(entries[row + j]);
      for (let i = j + 1; i <= lastRow; i++) {
        const candidate = Math.abs(entries[i * stride + lower + j]);
        if (candidate > largest) {
          largest = candidate;
          pivotRow = i;
        }
      }
      if (!(largest > 0 && largest < Infinity)) throw new SingularMatrixError(j);

      pivotRows[j] = pivotRow;
      lastColumns[j] = lastColumn = Math.max(lastColumn, Math.min(pivotRow + upper, size - 1));
      if (pivotRow !== j) {
        const other = pivotRow * stride + lower;
        for (let column = j; column <= lastColumn; column++) {
          const entry = entries[row + column];
          entries[row + column] = entries[other + column];
          entries[other + column] = entry;
        }
      }

      const inverse = (entries[row + j] = 1 / entries[row + j]);
      for (let i = j + 1; i <= lastRow; i++) {
        const other = i * stride + lower;
        if (entries[other + j] === 0) continue;
        const multiplier = (entries[other + j] *= inverse);
        for (let column = j + 1; column <= lastColumn; column++) {
          entries[other + column] -= multiplier * entries[row + column];
        }
      }
    }
    this.factored = true;
  }

  private holds(row: number, column: number): boolean {
    const inMatrix = row >= 0 && row < this.size && column >= 0 && column < this.size;
    return inMatrix && row - column <= this.lower && column - row <= this.upper;
  }

  private refuse(row: number, column: number): never {
    if (this.factored) throw new Error('solve has overwritten this matrix. Clear it and fill it again.');
    const shape = `${this.size} rows, ${this.lower} lower and ${this.upper} upper diagonals`;
    throw new RangeError(`Row ${row}, column ${column} lies outside the band (${shape}).`);
  }
}
