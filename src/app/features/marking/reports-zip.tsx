import { strToU8, zipSync } from 'fflate';
import type { ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { grouped } from '../../../coursework/marking/grouped';
import { wholeLab } from '../../../coursework/marking/submissions';
import type { SubmittedLab } from '../../../coursework/marking/work';
import type { MarkingState } from '../../state/marking/marking-state';
import { ReportHead } from '../report/ReportHead';
import { MarkedReport } from './MarkedReport';
import { REPORT_HEAD } from './report-head';

const PAGE_STYLE = 'body{max-width:52rem;margin:auto;padding:1.5rem}';

/** The page's CSS rules that a report uses. Fonts are left out, and the browser sets formulas as MathML. */
function styleFor(report: HTMLElement): string {
  const rules = [...document.styleSheets]
    .flatMap((sheet) => [...sheet.cssRules])
    .filter((rule) => rule instanceof CSSStyleRule);
  const isUsed = ({ selectorText }: CSSStyleRule): boolean => {
    if (/katex|data-theme|figures-first/.test(selectorText)) return false;
    try {
      return (
        /^(:root|body|\*)/.test(selectorText) ||
        report.querySelector(selectorText.replace(/::[\w-]+/g, '')) !== null
      );
    } catch {
      return false;
    }
  };
  return rules
    .filter(isUsed)
    .map(({ cssText }) => cssText)
    .join('\n');
}

function pageOf(title: string, content: ReactNode): string {
  const page = document.implementation.createHTMLDocument(title);
  const root = createRoot(page.body.appendChild(page.createElement('main')));
  flushSync(() => root.render(content));
  const report = page.body.cloneNode(true) as HTMLElement;
  root.unmount();
  for (const drawn of report.querySelectorAll('.katex-html')) drawn.remove();
  return `${REPORT_HEAD}${page.head.innerHTML}<style>${styleFor(report)}${PAGE_STYLE}</style>${report.outerHTML}</html>`;
}

/** A report's path lies beside its hand-in, or beside the student's zip. It never leads out of the archive. */
function pathOf(file: string): string {
  const parts = file
    .replace(/\.zip\/.*/i, '')
    .replace(/((\.hand-in)?\.json|\.ipynb)$/i, '')
    .split('/');
  return `${parts.filter((part) => !/^\.{0,2}$/.test(part)).join('/')}.marked.html`;
}

/** A zip with one self-contained report for each of these hand-ins, in the folder that it came in. */
export async function reportsZip(
  submitted: SubmittedLab[],
  { bundles, marks }: MarkingState,
  onProgress: (done: number, total: number) => void,
): Promise<Uint8Array<ArrayBuffer>> {
  const files = new Map<string, Uint8Array>();
  const handIns = [...grouped(submitted, ({ submission }) => submission.key).values()];
  for (const labs of handIns) {
    onProgress(files.size, handIns.length);
    const [{ handIn, submission }] = labs;
    const whole = await Promise.all(labs.map(({ handed }) => wholeLab(submission, handed)));
    const reports = labs.map((work, i) => {
      const bundle = bundles[work.entry.id];
      return bundle && <MarkedReport key={i} work={work} bundle={bundle} handed={whole[i]} marks={marks} />;
    });
    let path = pathOf(submission.file);
    for (let copy = 2; files.has(path); copy++)
      path = pathOf(submission.file).replace(/\.html$/, `-${copy}.html`);
    files.set(
      path,
      strToU8(
        pageOf(`${handIn.student.name}: marked report`, [
          <ReportHead key="head" handIn={handIn} />,
          ...reports,
        ]),
      ),
    );
  }
  return zipSync(Object.fromEntries(files), { level: 1 }).slice();
}
