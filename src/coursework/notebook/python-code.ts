// Finds statements in a notebook's code, by their lines. Comments and blank lines make no difference.

const DEFINITION = /^(?:(?:def|class) +([\p{L}\d_]+)|([\p{L}\d_]+) *=(?!=))/gmu;

function bare(source: string): string {
  const lines = source.split('\n').map((line) => line.split('#', 1)[0].trimEnd());
  return lines.map((line) => line && `${line}\n`).join('');
}

const indentOf = (text: string, at = 0): number => text.slice(at, at + 200).search(/\S/);

/** The code cells of a notebook, read from top to bottom as “Run all” would run them. */
export class PythonCode {
  private readonly text: string;
  /** Where each cell ends in `text`. */
  private readonly ends: number[];
  /** Where each name is defined at the top level. */
  private readonly definitions = new Map<string, number[]>();

  constructor(cells: string[]) {
    // A line that no cell can hold keeps them apart.
    const parts = cells.map((cell) => `#\n${bare(cell)}`);
    this.text = parts.join('');
    let end = 0;
    this.ends = parts.map(({ length }) => (end += length));
    for (const { 1: declared, 2: assigned, index } of this.text.matchAll(DEFINITION)) {
      const places = this.definitions.get(declared ?? assigned) ?? [];
      places.push(index);
      this.definitions.set(declared ?? assigned, places);
    }
  }

  /** The index of the last cell that defines this name. */
  lastCellDefining(name: string): number | undefined {
    const place = this.definitions.get(name)?.at(-1);
    return place === undefined ? undefined : this.cellAt(place);
  }

  /** The index of the cell that holds this statement, if it is the one that gives `name` its meaning in `cell`. */
  cellHolding(name: string, source: string, cell: number): number | undefined {
    const statement = `\n${bare(source)}`;
    const above = this.text.lastIndexOf(statement, this.ends[cell] - statement.length);
    const start = above < 0 ? this.text.indexOf(statement) : above;
    const end = start + statement.length;
    const goesOn = indentOf(this.text, end) > indentOf(statement, 1);
    const rival = this.definitions.get(name)?.findLast((place) => place < this.ends[cell]);
    const isReplaced = rival !== undefined && (above < 0 || rival >= end);
    return start < 0 || goesOn || isReplaced ? undefined : this.cellAt(start);
  }

  private cellAt(place: number): number {
    return this.ends.findIndex((end) => place < end);
  }
}
