import { Download, Settings2, Trash2 } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { InputError, messageOf } from '../../../common/input-error';
import { counted, formatNumber } from '../../../common/words';
import { pathOfEntry } from '../../../course/bundled-data';
import type { LabSettings } from '../../../course/course-schema';
import { shortHash } from '../../../course/site/site-file';
import type { UserFiles } from '../../../coursework/user-files';
import type { InputFile } from '../../../formats/files/reader';
import { useBuilder, useDraft } from '../../state/builder/builder';
import { dataPathsOf, filesAt, labsOf, withValue } from '../../state/builder/draft';
import { MAX_DATA_BYTES } from '../../state/builder/starts';
import { newUserFiles } from '../../state/data/data-store';
import { fetchPublicRecord } from '../../state/data/public-record';
import { IconButton } from '../../ui/IconButton';
import { Notice } from '../../ui/Notice';
import { FileChoice } from '../data/FileChoice';
import { ImportDialog } from '../data/ImportDialog';
import { withAdded } from '../data/importing';
import { PublicRecords } from '../data/PublicRecords';
import { Remarks } from './fields';
import type { LabProps } from './lab-props';
import { useDrop } from './use-drop';

type Given = LabSettings['data'][string];

function Role({ lab, path, bundle, name }: LabProps & { name: string }): ReactElement {
  const { stored, held, titleOf } = useBuilder();
  const draft = useDraft();
  const [importing, setImporting] = useState<UserFiles>();
  const [problem, setProblem] = useState<string>();
  const role = (bundle.manifest.data ?? {})[name];
  const [place, given] = [[...path, 'data', name], lab.data[name] as Given | undefined];
  const filesOf = (data?: Given): InputFile[] =>
    (data?.files ?? [])
      .flatMap((entry) => filesAt(draft.files, pathOfEntry(entry)))
      .flatMap(({ name: file, hash }) => {
        const blob = stored.blobs.get(hash);
        return blob ? [{ name: file, blob }] : [];
      });
  const offer = (files: InputFile[], options: Given['import'] = {}): void => {
    const asText = Object.fromEntries(
      Object.entries(options).map(([option, value]) => [option, String(value)]),
    );
    if (files.length > 0) setImporting(newUserFiles(files, asText));
  };
  const attempt = (action: Promise<void>): void =>
    void action.then(
      () => setProblem(undefined),
      (error: unknown) => setProblem(messageOf(error)),
    );

  async function give({ files, options }: UserFiles): Promise<void> {
    if (files.reduce((total, { blob }) => total + blob.size, 0) > MAX_DATA_BYTES)
      throw new InputError(
        `A course’s data may have ${MAX_DATA_BYTES / 1e6} MB, since every student downloads it. Give less, or zip it.`,
      );
    // Some hosts, and some systems that unzip a site, cannot take these characters in a name.
    const hashes = await Promise.all(
      files.map(async (file) => [file.name.replace(/[#?:%*"<>|\\]/g, '_'), await stored.keep(file.blob)]),
    );
    // The folder is named by its content, so files that several labs are given are bundled once.
    const folder = `data/${shortHash(JSON.stringify(hashes)).slice(0, 8)}`;
    const kept = Object.fromEntries(hashes.map(([file, hash]) => [`${folder}/${file}`, hash]));
    const entries = [...new Set(hashes.map(([file]) => `${folder}/${file.split('/')[0]}`))];
    stored.change((now) => {
      const at = labsOf(now).find((other) => other.lab.id === lab.id)?.path;
      return at
        ? withValue({ ...now, files: { ...now.files, ...kept } }, [...at, 'data', name], {
            files: entries,
            import: options,
          })
        : now;
    });
  }

  const addresses = (given?.files ?? [])
    .filter((entry) => typeof entry !== 'string')
    .filter((entry) => filesAt(draft.files, pathOfEntry(entry)).length === 0);
  async function fetchAddresses(): Promise<void> {
    const fetched = await fetchPublicRecord(
      { folder: '', files: addresses.map(({ url, sha256 }) => [url, undefined, sha256]) },
      new AbortController().signal,
      () => undefined,
    );
    const kept = await Promise.all(
      fetched.map(async ({ blob }, i) => [pathOfEntry(addresses[i]), await stored.keep(blob)] as const),
    );
    stored.change((now) => ({ ...now, files: { ...now.files, ...Object.fromEntries(kept) } }));
  }

  const files = filesOf(given);
  const shelf = role.shelf ?? name;
  const others = labsOf(draft).flatMap(({ lab: other }) =>
    Object.entries(other.data).flatMap(([key, data]) =>
      held.get(other.id)?.storeKeys[key] === shelf && filesOf(data).length > 0
        ? [{ id: other.id, data }]
        : [],
    ),
  );
  const pathsOf = (data?: Given): string => (data ? dataPathsOf([{ ...lab, data: { data } }]).join() : '');
  const reusable = others.filter(
    ({ data }, i) =>
      pathsOf(data) !== pathsOf(given) &&
      others.findIndex((one) => pathsOf(one.data) === pathsOf(data)) === i,
  );
  const drop = useDrop((dropped) => offer(withAdded(importing?.files ?? [], dropped), importing?.options));
  return (
    <div className="data-role" role="group" aria-label={role.label} {...drop}>
      <strong>{role.label}</strong>
      {given ? (
        <div className="button-row">
          <span>
            {files.length > 0
              ? `${files.length > 1 ? counted(files.length, 'file') : files[0].name}, ${formatNumber(files.reduce((total, { blob }) => total + blob.size, 0) / 1e6, 2)} MB`
              : 'Its files are missing.'}
          </span>
          {files.length > 0 && (
            <IconButton
              label="Check how the files are read"
              icon={Settings2}
              onClick={() => offer(files, given.import)}
            />
          )}
          <IconButton label="Remove the files" icon={Trash2} onClick={() => stored.set(place, undefined)} />
        </div>
      ) : (
        <p className="muted">{role.help}</p>
      )}
      <Remarks path={place} below />
      {problem && <Notice tone="error">{problem}</Notice>}
      {addresses.length > 0 && (
        <button className="button" onClick={() => attempt(fetchAddresses())}>
          <Download aria-hidden /> Fetch them from {new URL(addresses[0].url).host}
        </button>
      )}
      <FileChoice
        label={given ? 'Give other files' : 'Drop or choose files'}
        onFiles={(chosen) => offer(chosen, files.length > 0 ? {} : given?.import)}
      />
      {reusable.map(({ id, data }) => (
        <button key={id} className="link-button" onClick={() => offer(filesOf(data), data.import)}>
          Use the files of “{titleOf(id)}”
        </button>
      ))}
      <PublicRecords
        role={role}
        intro="Or publish a public record with the course, if its licence allows:"
        onFetched={give}
      />
      {importing && (
        <ImportDialog
          importing={{ role: name, userFiles: importing }}
          roles={{ [name]: role }}
          onChange={(changed) => setImporting(changed?.userFiles)}
          onAccept={(accepted) => attempt(give(accepted))}
        />
      )}
    </div>
  );
}

export function LabData(props: LabProps): ReactElement {
  return (
    <section aria-label="Data">
      <h3>Data</h3>
      <p className="muted">
        Your files take the place of the lab’s built-in data. Every student downloads them, and anyone who can
        open the site can read them.
      </p>
      <Remarks path={[...props.path, 'data']} />
      {Object.keys(props.bundle.manifest.data ?? {}).map((name) => (
        <Role key={name} name={name} {...props} />
      ))}
    </section>
  );
}
