import type { LabSource } from '../course/bundle';
import { folded, text, type Cell } from './cells';
import { base64, literal } from './python-data';

/** The classes of a diagram, which on the page take the theme's colours. Jupyter may put the rules in its own page. */
const DIAGRAM_STYLE = [
  '{background:#fff;color:#1f2429;fill:none;stroke:currentColor;stroke-width:1.4}',
  'text{fill:currentColor;stroke:none;font:15px sans-serif}',
  '.math{font:italic 17px serif}',
  ':is(.axis,.guide){color:#8b9198;stroke:currentColor;stroke-width:1}',
  '.guide{stroke-dasharray:5 4}',
  '.accent{color:#0b6aa2}',
  '.second{color:#b84f00}',
  ':is(.accent,.second):not(text):not(tspan){stroke:currentColor;stroke-width:2}',
  '.solid{fill:currentColor;stroke:none}',
  '.tint{fill:#e6f0f7;stroke:none}',
  '.ground{fill:#e1e0d9;stroke:none}',
].map((rule) => `[data-lab-diagram] ${rule}`);

const PICTURE = /!\[((?:[^[\]]|\[[^\]]*\])*)\]\(([^)\s]+)\)/g;
const FOLD_OR_PICTURE = new RegExp(`<details[^]*?</details>|${PICTURE.source}`, 'g');
const ENTRY = /\s*\{#([\w-]+)(?: optional)?\}\s*$/m;
const TYPESCRIPT_CODE =
  /=>|===|\.\.\.|&&|\|\|| \? |\.(length|push|fill|set)\b|\b(const|let|new|Math|Number|Float64Array|subarray|slice|toSorted|findIndex|tabulate)\b/;

/** The bytes of a file under public/. */
export type ReadPicture = (path: string) => Promise<Uint8Array>;

export interface Section {
  markdown: string;
  /** The id of the task or the question that this section sets. */
  id?: string;
}

/** Colab draws no SVG within a text cell, but does draw one that is a cell's output. */
function diagramCell(drawing: string): Cell {
  const svg = drawing.replace(
    /<svg([^>]*)>/,
    (_, given: string) =>
      `<svg data-lab-diagram=""${given}${given.includes('xmlns') ? '' : ' xmlns="http://www.w3.org/2000/svg"'}${given.includes(' width=') ? '' : ' width="480"'}><style>${DIAGRAM_STYLE.join('')}</style>`,
  );
  const [words, picture] = ['Run this cell to see the diagram.', { 'image/svg+xml': svg }];
  return {
    ...folded('a diagram', `_show(${literal(words)}, ${literal(picture)})`),
    shows: { ...picture, 'text/plain': words },
  };
}

/** A section's cells, the last of which ends with `mark`. A diagram within a fold comes after the fold. */
export function sectionCells(markdown: string, { diagrams }: LabSource, mark?: string): Cell[] {
  const cells: Cell[] = [];
  let from = 0;
  for (const { 0: found, 1: caption, index } of markdown.matchAll(FOLD_OR_PICTURE)) {
    const drawings = [...found.matchAll(PICTURE)].flatMap(([, , path]) => diagrams[path] ?? []);
    if (drawings.length === 0) continue;
    const end = caption === undefined ? index + found.length : index;
    cells.push(text(markdown.slice(from, end).trim()), ...drawings.map(diagramCell));
    from = end;
  }
  const withCaptions = ({ source, ...cell }: Cell): Cell => ({
    ...cell,
    source: source.replace(PICTURE, (all, caption: string, path: string) => (diagrams[path] ? caption : all)),
  });
  return [...cells, text(markdown.slice(from).trim(), mark)].map(withCaptions);
}

async function dataUrl(path: string, read: ReadPicture): Promise<string> {
  if (/^([a-z]+:|\/\/)/i.test(path)) return path;
  const type = path.split('.').at(-1)?.toLowerCase().replace('svg', 'svg+xml').replace('jpg', 'jpeg');
  return `data:image/${type};base64,${base64(await read(decodeURI(path)))}`;
}

function foldedHint(hint: string): string {
  const isForScripts =
    /(Java|Type)Script/.test(hint) || TYPESCRIPT_CODE.test(hint.match(/`[^`]*`/g)?.join('') ?? '');
  const summary = isForScripts ? 'A hint, written for TypeScript' : 'A hint';
  return `<details><summary>${summary}</summary>\n\n${hint.replace(/^> ?/gm, '').trim()}\n\n</details>\n`;
}

/** A lab's text, cut at its headings, with its photographs inside it and its hints folded away. */
export async function readingSections(
  { markdown, diagrams }: LabSource,
  read: ReadPicture,
): Promise<Section[]> {
  const urls = new Map<string, string>();
  for (const [, , path] of markdown.matchAll(PICTURE))
    if (!diagrams[path]) urls.set(path, await dataUrl(path, read));
  const whole = markdown
    .replaceAll('\r\n', '\n')
    .replace(PICTURE, (all, caption: string, path: string) =>
      urls.has(path) ? `![](${urls.get(path)})\n\n${caption}` : all,
    )
    .replace(/\[([^[\]]*)\]\(#\/[^)]*\)/g, '$1');
  return whole.split(/^(?=###? )/m).map((part) => {
    const id = ENTRY.exec(part.split('\n')[0])?.[1];
    if (!id) return { markdown: part.trim() };
    return {
      id,
      markdown: part
        .replace(ENTRY, '\n')
        .replace(/(?:^>.*\n?)+/gm, foldedHint)
        .trim(),
    };
  });
}
