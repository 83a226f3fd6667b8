import { Download } from 'lucide-react';
import { useState, type ReactElement, type ReactNode } from 'react';
import { messageOf } from '../../../common/input-error';
import { OWN_KEY } from '../../../course/answer-key';
import type { SiteMode } from '../../../course/site/site-stamp';
import { useBuilder, useDraft, useFindings } from '../../state/builder/builder';
import { ownKey } from '../../state/builder/own-answers';
import { keyText, packCourse, packSite, type Checked } from '../../state/builder/packing';
import { Dialog } from '../../ui/Dialog';
import { Notice } from '../../ui/Notice';
import { saveFile } from '../../ui/save-file';
import { MissingAnswers } from './MissingAnswers';

export function DownloadDialog({
  onClose,
  children,
}: {
  onClose: () => void;
  children: ReactNode;
}): ReactElement {
  const { stored, stock } = useBuilder();
  const draft = useDraft();
  const { course, checked, disturbances } = useFindings();
  const [progress, setProgress] = useState<number>();
  const [outcome, setOutcome] = useState<{ tone: 'info' | 'error'; text: string }>();
  const [isAccepted, setIsAccepted] = useState(false);
  const stem =
    draft.course.title
      .toLowerCase()
      .match(/[\p{L}\d]+/gu)
      ?.join('-')
      .slice(0, 60) ?? 'course';

  async function save(name: string, pack: () => Promise<Uint8Array | string>): Promise<void> {
    setOutcome(undefined);
    setProgress(0);
    try {
      saveFile(name, (await pack()) as BlobPart);
      setOutcome({ tone: 'info', text: `${name} is among your downloads.` });
    } catch (error) {
      setOutcome({ tone: 'error', text: `Nothing was downloaded. ${messageOf(error)}` });
    }
    setProgress(undefined);
  }
  const publish = (ready: Checked, mode: SiteMode) => async (): Promise<Uint8Array> => {
    const zip = await packSite(stock, ready, mode, setProgress);
    stored.markPublished(ready.course);
    return zip;
  };
  const ready = disturbances.length === 0 || isAccepted ? checked : undefined;
  const choice = (
    title: string,
    name: string,
    pack: (() => Promise<Uint8Array | string>) | undefined,
    text: string,
  ): ReactElement => (
    <li>
      <div>
        <h3>{title}</h3>
        <p>{text}</p>
      </div>
      <button
        className="button"
        aria-label={`Download: ${title}`}
        disabled={!pack || progress !== undefined}
        onClick={() => pack && void save(name, pack)}
      >
        <Download aria-hidden /> Download
      </button>
    </li>
  );
  return (
    <Dialog title="Download" onClose={onClose}>
      {children}
      {disturbances.length > 0 && (
        <Notice tone="warning">
          If students have begun the last version, this one disturbs their work:
          <ul>
            {disturbances.map(({ cause }) => (
              <li key={cause}>{cause}</li>
            ))}
          </ul>
          <label>
            <input
              type="checkbox"
              checked={isAccepted}
              onChange={({ target }) => setIsAccepted(target.checked)}
            />{' '}
            Publish it all the same
          </label>
        </Notice>
      )}
      <ul className="builder-choices">
        {choice(
          'The site',
          `${stem}-site.zip`,
          ready && publish(ready, 'published'),
          'Unzip it onto any static web host. To update a course, copy it over the last one, at the same address.',
        )}
        {choice(
          'A SCORM package',
          `${stem}-scorm.zip`,
          ready && publish(ready, 'scorm'),
          'Upload it, still zipped, to a learning platform as SCORM 1.2.',
        )}
        {choice(
          'The course’s files',
          `${stem}-files.zip`,
          course && (() => packCourse(stock, draft, course)),
          'Keep these, and do not publish them: they hold your worked answers. You go on from them next week or next year, here or in a terminal.',
        )}
        {Object.keys(ownKey(draft).labs).length > 0 &&
          choice(
            'Your key',
            OWN_KEY,
            course && (() => Promise.resolve(keyText(draft))),
            'Drop it on your site’s marking page, together with the key of the built-in labs.',
          )}
      </ul>
      <MissingAnswers />
      {progress !== undefined && (
        <progress className="import-progress" aria-label="Packing the files" value={progress} />
      )}
      <div role="status">{outcome && <Notice tone={outcome.tone}>{outcome.text}</Notice>}</div>
    </Dialog>
  );
}
