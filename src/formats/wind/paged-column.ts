const PAGE_BITS = 16;
const PAGE = 2 ** PAGE_BITS;
/** A column starts small, since a table of averages has hundreds of short ones. */
const FIRST_PAGE = 2 ** 12;

/** A column of unknown length, which grows without copying what it holds. */
export class PagedColumn {
  length = 0;
  private pages = [new Float64Array(FIRST_PAGE)];

  append(values: Float64Array): void {
    if (this.length + values.length > FIRST_PAGE && this.pages[0].length < PAGE) {
      const [small] = this.pages;
      this.pages[0] = new Float64Array(PAGE);
      this.pages[0].set(small);
    }
    for (let done = 0; done < values.length;) {
      const page = (this.pages[this.length >> PAGE_BITS] ??= new Float64Array(PAGE));
      const piece = values.subarray(done, done + PAGE - (this.length % PAGE));
      page.set(piece, this.length % PAGE);
      done += piece.length;
      this.length += piece.length;
    }
  }

  /** Adds missing values up to a length. */
  padTo(length: number): void {
    if (length > this.length) this.append(new Float64Array(length - this.length).fill(NaN));
  }

  at(row: number): number {
    return this.pages[row >> PAGE_BITS][row & (PAGE - 1)];
  }

  /** The given rows, or else all, as one array. The column is emptied, to free its memory. */
  drain(rows?: Uint32Array): Float64Array {
    const values = new Float64Array(rows?.length ?? this.length);
    if (rows) for (let i = 0; i < rows.length; i++) values[i] = this.at(rows[i]);
    else this.pages.forEach((page, i) => values.set(page.subarray(0, this.length - i * PAGE), i * PAGE));
    this.pages = [];
    return values;
  }
}
