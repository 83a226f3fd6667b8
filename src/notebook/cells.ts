// The kinds of cell that the exporter writes, and the file that holds them, in nbformat 4.5.
import { plainNotation } from '../common/notation';
import { FOLDED_START, isFolded, TEXT_MARK } from '../coursework/notebook/format';
import { markdownText } from './markdown-text';

export interface Cell {
  cell_type: 'markdown' | 'code';
  source: string;
  /** What the cell shows before it is run, by type. */
  shows?: Record<string, string>;
}

export const oneLine = (words: string): string => plainNotation(words).replace(/\s+/g, ' ');
export const asText = (words: string): string => markdownText(oneLine(words));

/** A text of the lab's own. Its mark tells the marker where answers begin and end. */
export const text = (source: string, mark = TEXT_MARK): Cell => ({
  cell_type: 'markdown',
  source: `${source}\n\n${mark}`,
});
export const code = (source: string): Cell => ({ cell_type: 'code', source });
export const folded = (title: string, source: string): Cell => code(`${FOLDED_START} ${title}\n${source}`);

/** Jupyter and VS Code read the first of these, and Colab the second. */
const FOLDING = { jupyter: { source_hidden: true }, cellView: 'form' };

export function notebookFile(cells: Cell[], metadata: object): string {
  const notebook = {
    nbformat: 4,
    nbformat_minor: 5,
    metadata: {
      kernelspec: { name: 'python3', display_name: 'Python 3', language: 'python' },
      language_info: { name: 'python' },
      ...metadata,
    },
    cells: cells.map(({ shows, ...cell }, index) => ({
      id: `cell-${index}`,
      ...cell,
      metadata: isFolded(cell.source) ? FOLDING : {},
      ...(cell.cell_type === 'code' && {
        execution_count: null,
        outputs: shows ? [{ output_type: 'display_data', data: shows, metadata: {} }] : [],
      }),
    })),
  };
  return `${JSON.stringify(notebook, undefined, 1)}\n`;
}
