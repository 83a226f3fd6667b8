import { useState, type ReactElement } from 'react';
import { InputError, messageOf } from '../../../common/input-error';
import { textOfBlob } from '../../../formats/files/encoding';
import type { InputFile } from '../../../formats/files/reader';
import { Dialog } from '../../ui/Dialog';
import { FileButton } from '../../ui/FileButton';
import { Notice } from '../../ui/Notice';
import { REPORT_HEAD } from './report-head';
import '../../ui/dialogs.css';
import './returned-report.css';

const MAX_BYTES = 100_000_000;
/** No report holds these. A content security policy does not stop all of them from reaching a host. */
const BARRED =
  'script, link, meta, base, iframe, frame, object, embed, form, noscript, template, a, area, animate, set';

/** The report in a file of any name, with nothing left in it that could run or lead to another address. */
async function reportIn({ name, blob }: InputFile): Promise<string> {
  const text = blob.size > MAX_BYTES ? '' : await textOfBlob(blob);
  if (!/^\s*<!doctype html>/i.test(text) || !text.includes('class="report-head"'))
    throw new InputError(`${name} is not a marked report. Choose the file that your instructor returned.`);
  // A template's content is inert, so parsing fetches nothing.
  const page = Object.assign(document.createElement('template'), { innerHTML: text });
  for (const element of page.content.querySelectorAll(BARRED)) element.remove();
  for (const element of page.content.querySelectorAll('[href]')) element.removeAttribute('href');
  return `${REPORT_HEAD}${page.innerHTML}`;
}

/** Shows a student the report that came back from marking. Canvas gives it the hand-in's name, ending in .json. */
export default function ReturnedReport({ onClose }: { onClose: () => void }): ReactElement {
  const [{ report, problem }, setRead] = useState<{ report?: string; problem?: string }>({});
  const open = ([file]: InputFile[]): void =>
    void reportIn(file).then(
      (html) => setRead({ report: html }),
      (error: unknown) => setRead({ problem: messageOf(error) }),
    );
  return (
    <Dialog title="Your marked report" className={report && 'full'} onClose={onClose}>
      {report ? (
        <iframe className="returned-report" title="The report" sandbox="" srcDoc={report} />
      ) : (
        <>
          <p className="short-dialog">
            Choose the report that your instructor returned. It opens here even if your learning platform has
            given it a name that ends in .json or .ipynb.
          </p>
          {problem && <Notice tone="error">{problem}</Notice>}
          <footer>
            <FileButton label="Choose the report" onFiles={open} />
          </footer>
        </>
      )}
    </Dialog>
  );
}
