import { Download } from 'lucide-react';
import { useEffect, useRef, useState, type ReactElement } from 'react';
import { InputError, messageOf } from '../../../common/input-error';
import { formatNumber } from '../../../common/words';
import type { RoleManifest } from '../../../course/bundle';
import { publicRecordsFor, type PublicRecord } from '../../../course/public-records';
import type { UserFiles } from '../../../coursework/user-files';
import { readFiles } from '../../services/files-worker';
import { newUserFiles, requestFor } from '../../state/data/data-store';
import { fetchPublicRecord } from '../../state/data/public-record';
import { Notice } from '../../ui/Notice';
import { summaryOf } from './importing';

interface Props {
  role: RoleManifest;
  onFetched: (userFiles: UserFiles, record: PublicRecord) => Promise<void>;
}

function sizeOf({ files }: PublicRecord): string {
  const bytes = files.reduce((total, [, size = NaN]) => total + size, 0);
  return bytes ? `${formatNumber(bytes / 1e6, 2)} MB` : 'A file of unknown size, with no checksum,';
}

function Offer({ role, record, onFetched }: Props & { record: PublicRecord }): ReactElement {
  const fetching = useRef<AbortController>(undefined);
  const [progress, setProgress] = useState<number>();
  const [problem, setProblem] = useState<string>();
  useEffect(() => () => fetching.current?.abort(), []);

  async function fetchAndUse(): Promise<void> {
    const controller = (fetching.current = new AbortController());
    const { signal } = controller;
    setProblem(undefined);
    setProgress(0);
    try {
      const files = await fetchPublicRecord(record, signal, (share) => signal.aborted || setProgress(share));
      const userFiles = newUserFiles(files, record.options);
      const report = await readFiles(requestFor(userFiles, role), signal, () => undefined);
      if (!report.ok)
        throw new InputError(`What was fetched is not kept, since it cannot be read. ${report.message}`);
      const summary = `${summaryOf(report.preview)} · ${record.credit}`;
      await onFetched({ ...userFiles, label: record.title, summary, source: record.id }, record);
    } catch (error) {
      if (!signal.aborted) setProblem(messageOf(error));
    }
    controller.abort();
    setProgress(undefined);
  }

  return (
    <li>
      <button className="button" disabled={progress !== undefined} onClick={() => void fetchAndUse()}>
        <Download aria-hidden /> {record.title}
      </button>
      <small>
        {record.credit}. {sizeOf(record)} from {new URL(record.folder).host}.
      </small>
      {progress !== undefined && (
        <div className="button-row">
          <progress
            className="import-progress"
            aria-label="Fetching the files"
            value={progress || undefined}
          />
          <button className="link-button" onClick={() => fetching.current?.abort()}>
            Cancel
          </button>
        </div>
      )}
      {problem && <Notice tone="error">{problem}</Notice>}
    </li>
  );
}

/** The public records that suit a role, but for the ids that are `held`. No other host is asked before a press. */
export function PublicRecords({
  intro,
  held = [],
  ...props
}: Props & { intro: string; held?: (string | undefined)[] }): ReactElement | undefined {
  const records = publicRecordsFor(props.role).filter(({ id }) => !held.includes(id));
  if (records.length === 0) return undefined;
  return (
    <>
      <p className="muted">{intro}</p>
      <ul className="public-records">
        {records.map((record) => (
          <Offer key={record.id} record={record} {...props} />
        ))}
      </ul>
    </>
  );
}
