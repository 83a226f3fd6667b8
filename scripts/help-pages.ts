import { readFileSync } from 'node:fs';
import rehypeStringify from 'rehype-stringify';
import remarkGfm from 'remark-gfm';
import remarkParse from 'remark-parse';
import remarkRehype from 'remark-rehype';
import { unified } from 'unified';
import type { Plugin } from 'vite';
import type { HelpPage, HelpSection } from '../src/app/pages/help/search.ts';
import { anchorOf, HELP_LINK } from '../src/common/help-link.ts';
import { FUNCTIONS } from '../src/runtime/advice/foreign-names.ts';
import { libraryReference } from './library-reference.ts';

const HELP = 'virtual:help';
const typesetter = unified().use(remarkParse).use(remarkGfm).use(remarkRehype).use(rehypeStringify);

/** The docs that the help holds, by the names of their files. */
const TITLES = {
  students: 'Manual',
  python: 'A lab in Python',
  glossary: 'Glossary',
  'phrase-book': 'From Python and MATLAB',
  library: 'Library',
  'data-formats': 'Wind data',
  'profile-formats': 'DNS profiles',
  'simulation-formats': 'Simulation files',
  instructors: 'For instructors',
  marking: 'Marking',
};

/** A student's page does not lead into these. */
const FOR_INSTRUCTORS = ['instructors', 'marking'];

/** A doc without its title. A link to a page of the help leads to its section there, and any other keeps only its words. */
function doc(name: string): string {
  return readFileSync(`docs/${name}.md`, 'utf8')
    .replace(/^# .*/, '')
    .replace(
      /\[([^\]]*)\]\((?!https:)([^)#]*)#?([^)]*)\)/g,
      (_, words: string, file: string, anchor: string) => {
        const page = file.replace(/\.md$/, '') || name;
        const isInHelp =
          page in TITLES && (!FOR_INSTRUCTORS.includes(page) || FOR_INSTRUCTORS.includes(name));
        return isInHelp ? `[${words}](${HELP_LINK}${page}/${anchor})` : words;
      },
    );
}

/** The same table that the editor's advice comes from. */
function functionTable(): string {
  const rows = FUNCTIONS.map(
    ([names, write, module]) =>
      `| ${names.replace(/\S+/g, '`$&`')} | ${write}${module ? `, from \`${module}\`` : ''} |`,
  );
  return ['## Names', '', '| In Python or MATLAB | Here |', '| - | - |', ...rows].join('\n');
}

/** A page cut at its headings. Each section's id is its page's, then the anchor that the docs give its heading. */
function sectionsOf(page: string, markdown: string): HelpSection[] {
  return markdown.split(/^(?=###? )/m).map((part) => {
    const [, marks = '', heading = ''] = /^(###?) (.*)/.exec(part) ?? [];
    const title = heading.replaceAll('`', '');
    // The dialog's own title is its h2.
    const html = String(typesetter.processSync(marks ? `#${part}` : part));
    return { id: `${page}/${anchorOf(title)}`, title, isMain: marks === '##', html };
  });
}

export function helpPages(): Plugin {
  return {
    name: 'help-pages',
    resolveId: (id) => (id === HELP ? `\0${id}` : undefined),
    load(id) {
      if (id !== `\0${HELP}`) return undefined;
      const pages = Object.entries(TITLES).map(([name, title]): HelpPage => {
        const markdown = name === 'library' ? libraryReference() : doc(name);
        const more = name === 'phrase-book' ? functionTable() : '';
        return { name, title, sections: sectionsOf(name, `${markdown}\n${more}`) };
      });
      return `export default ${JSON.stringify(pages)};`;
    },
  };
}
