import type { Heading, Root, RootContent } from 'mdast';
import { renderToString } from 'katex';
import { toString } from 'mdast-util-to-string';
import rehypeStringify from 'rehype-stringify';
import remarkGfm from 'remark-gfm';
import remarkMath from 'remark-math';
import remarkParse from 'remark-parse';
import remarkRehype from 'remark-rehype';
import remarkSmartypants from 'remark-smartypants';
import { unified } from 'unified';
import { visit } from 'unist-util-visit';
import { InputError, messageOf } from '../common/input-error';
import { suggestion } from '../common/words';
import type { EntryText, LabText } from './bundle';
import type { CourseFolder } from './course';
import { linkTerms } from './glossary-links';
import { bindPunctuation } from './punctuation';

const parser = unified()
  .use(remarkParse)
  .use(remarkGfm)
  .use(remarkMath)
  .use(remarkSmartypants, { dashes: false });
const typesetter = unified()
  .use(remarkRehype, { allowDangerousHtml: true })
  .use(rehypeStringify, { allowDangerousHtml: true });

const ENTRY_HEADING = /^(.+?)\s*\{#([\w-]+)( optional)?\}$/;

export interface Surroundings extends Pick<CourseFolder, 'labFolders' | 'hasPublicFile' | 'glossaryTerms'> {
  /** Reads a file that lies beside text.md. */
  readFile: (name: string) => string | undefined;
  /** The labs of the course. */
  labIds: string[];
}

interface Section {
  heading?: Heading;
  body: RootContent[];
}

type Refuse = (line: number | undefined, cause: string) => never;

function splitAt(depth: number, nodes: RootContent[]): Section[] {
  const sections: Section[] = [{ body: [] }];
  for (const node of nodes) {
    if (node.type === 'heading' && node.depth === depth) sections.push({ heading: node, body: [] });
    else sections[sections.length - 1].body.push(node);
  }
  return sections;
}

function typeset(children: RootContent[]): string {
  return typesetter.stringify(typesetter.runSync({ type: 'root', children }));
}

/** Puts KaTeX's HTML in place of each formula. rehype-katex would parse that again, which takes half of a build. */
function typesetFormulas(tree: Root, refuse: Refuse): void {
  bindPunctuation(tree);
  visit(tree, (node, index = 0, parent) => {
    const displayMode = node.type === 'math' || (node.type === 'code' && node.lang === 'math');
    if (!displayMode && node.type !== 'inlineMath') return;
    // In a heading that becomes a title, a formula stays as it was written.
    if (parent?.type === 'heading' && ENTRY_HEADING.test(toString(parent))) return;
    try {
      parent?.children.splice(index, 1, {
        type: 'html',
        value: renderToString(node.value, { displayMode, strict: false }),
      });
    } catch (error) {
      refuse(node.position?.start.line, messageOf(error));
    }
  });
}

/** An SVG that stands alone in a paragraph goes into the page itself, where it takes the theme's colours. */
function inlineDiagrams(tree: Root, refuse: Refuse, readFile: (name: string) => string | undefined): void {
  visit(tree, 'paragraph', (paragraph, index = 0, parent) => {
    const [image, ...others] = paragraph.children;
    if (image.type !== 'image' || others.length > 0 || !image.url.endsWith('.svg')) return;
    const svg =
      readFile(image.url) ??
      refuse(image.position?.start.line, `there is no file ${image.url} beside this text.`);
    const caption = typeset([{ type: 'paragraph', children: [{ type: 'text', value: image.alt ?? '' }] }]);
    const drawing = svg.slice(svg.indexOf('<svg')).replace('<svg', '<svg aria-hidden="true"');
    const value = `<figure class="diagram">${drawing}<figcaption>${caption}</figcaption></figure>`;
    parent?.children.splice(index, 1, { type: 'html', value });
  });
}

function requirePictures(tree: Root, refuse: Refuse, { hasPublicFile }: Surroundings): void {
  visit(tree, 'image', ({ url, position }) => {
    if (/^([a-z]+:|\/\/)/i.test(url) || hasPublicFile(url.replaceAll('%20', ' '))) return;
    refuse(position?.start.line, `there is no file public/${url}.`);
  });
}

/** A link to a lab that this course leaves out keeps its words, and leads nowhere. */
function unlinkAbsentLabs(tree: Root, refuse: Refuse, { labIds, labFolders }: Surroundings): void {
  visit(tree, 'link', ({ url, children, position }, index = 0, parent) => {
    const id = /^#\/lab\/([^/]+)/.exec(url)?.[1];
    if (!id || labIds.includes(id)) return;
    const known = labFolders();
    if (!known.includes(id)) refuse(position?.start.line, `there is no lab ${id}. ${suggestion(id, known)}`);
    parent?.children.splice(index, 1, ...children);
  });
}

/** Under a misspelt heading, questions would be taken for reading, and get no box to answer in. */
function requireNoEntries(reading: RootContent[], refuse: Refuse): void {
  const stray = reading.find((node) => node.type === 'heading' && ENTRY_HEADING.test(toString(node)));
  if (stray)
    refuse(stray.position?.start.line, 'a heading with an id belongs under "## Tasks" or "## Questions".');
}

/**
 * Typesets a lab's text.md. Under `## Tasks` and `## Questions`, each `### Title {#id}` starts one; a
 * task's block quotes are its hints. `## References` is set last, and everything else is the reading.
 */
export function typesetLabText(markdown: string, path: string, around: Surroundings): LabText {
  const refuse: Refuse = (line, cause) => {
    throw new InputError(`${path}, line ${line}: ${cause}`);
  };
  const tree = parser.runSync(parser.parse(markdown)) as Root;
  typesetFormulas(tree, refuse);
  inlineDiagrams(tree, refuse, around.readFile);
  requirePictures(tree, refuse, around);
  unlinkAbsentLabs(tree, refuse, around);
  const sections = splitAt(2, tree.children);
  const isNamed = ({ heading }: Section, title: string): boolean => toString(heading) === title;
  const bodyOf = (title: string): RootContent[] =>
    sections.filter((section) => isNamed(section, title)).flatMap(({ body }) => body);

  const entriesOf = (title: string): (EntryText & { body: RootContent[] })[] => {
    const [preamble, ...entries] = splitAt(3, bodyOf(title));
    const [stray] = preamble.body;
    if (stray)
      refuse(stray.position?.start.line, `under "${title}", text needs a "### Title {#id}" above it.`);
    const ids = new Set<string>();
    return entries.map(({ heading, body }) => {
      const line = heading?.position?.start.line;
      const [, name, id, optional] =
        ENTRY_HEADING.exec(toString(heading)) ?? refuse(line, 'end this heading with {#id}.');
      if (ids.has(id)) refuse(line, `the id ${id} is used twice.`);
      ids.add(id);
      return { id, title: name, isOptional: Boolean(optional), body };
    });
  };

  const reading = sections
    .filter((section) => !['Tasks', 'Questions', 'References'].some((title) => isNamed(section, title)))
    .flatMap(({ heading, body }) => (heading ? [heading, ...body] : body));
  requireNoEntries(reading, refuse);
  linkTerms(reading, around.glossaryTerms());
  return {
    readingHtml: typeset(reading),
    referencesHtml: typeset(bodyOf('References')),
    tasks: entriesOf('Tasks').map(({ body, ...entry }) => ({
      ...entry,
      briefHtml: typeset(body.filter((node) => node.type !== 'blockquote')),
      hintsHtml: body.filter((node) => node.type === 'blockquote').map((hint) => typeset(hint.children)),
    })),
    questions: entriesOf('Questions').map(({ body, ...entry }) => ({
      ...entry,
      promptHtml: typeset(body),
    })),
  };
}

/** Typesets a note or a question of course.json. That file passes from hand to hand, so its HTML stays text. */
export function typesetOwnText(
  markdown: string,
  around: Surroundings,
  refuseText: (cause: string) => never,
): string {
  const refuse: Refuse = (line, cause) =>
    refuseText(markdown.includes('\n') ? `in its line ${line}, ${cause}` : cause);
  const tree = parser.runSync(parser.parse(markdown)) as Root;
  visit(tree, (node) => {
    const line = node.position?.start.line;
    if (node.type === 'html') Object.assign(node, { type: 'text' });
    if (node.type === 'heading') refuse(line, 'a heading cannot stand here. Write **bold** instead.');
    if ('url' in node && !/^(https?:|mailto:|[^:]*$)/i.test(node.url))
      refuse(line, `${node.url} is no address of a page. Begin it with https://`);
  });
  typesetFormulas(tree, refuse);
  requirePictures(tree, refuse, around);
  unlinkAbsentLabs(tree, refuse, around);
  return typeset(tree.children);
}
