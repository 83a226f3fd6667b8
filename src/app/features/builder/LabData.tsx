import { Download, Settings2, Trash2 } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { messageOf } from '../../../common/input-error';
import { counted, formatNumber } from '../../../common/words';
import type { UserFiles } from '../../../coursework/user-files';
import type { InputFile } from '../../../formats/files/reader';
import { useBuilder, useDraft } from '../../state/builder/builder';
import { labsOf } from '../../state/builder/draft';
import {
  creditInNote,
  fetchAddresses,
  filesOf,
  giveData,
  sizeOf,
  unfetched,
  withPlainNames,
  type Given,
} from '../../state/builder/own-data';
import { newUserFiles } from '../../state/data/data-store';
import { IconButton } from '../../ui/IconButton';
import { Notice } from '../../ui/Notice';
import { FileChoice } from '../data/FileChoice';
import { ImportDialog } from '../data/ImportDialog';
import { withAdded } from '../data/importing';
import { PublicRecords } from '../data/PublicRecords';
import { Remarks } from './fields';
import type { LabProps } from './lab-props';
import { useDrop } from './use-drop';

const sizeText = (bytes: number): string =>
  bytes < 1e6 ? `${Math.ceil(bytes / 1e3)} kB` : `${formatNumber(bytes / 1e6, 2)} MB`;

function Role({ lab, path, bundle, name }: LabProps & { name: string }): ReactElement {
  const { stored, held, titleOf } = useBuilder();
  const draft = useDraft();
  const [importing, setImporting] = useState<UserFiles>();
  const [problem, setProblem] = useState<string>();
  const role = (bundle.manifest.data ?? {})[name];
  const [place, given] = [[...path, 'data', name], lab.data[name] as Given | undefined];
  // The preview reads the files under the names that they will have, since a name may give the time.
  const preview = (offered?: UserFiles): void =>
    setImporting(offered && { ...offered, files: withPlainNames(offered.files) });
  const offer = (files: InputFile[], options: Given['import'] = {}): void => {
    const asText = Object.fromEntries(
      Object.entries(options).map(([option, value]) => [option, String(value)]),
    );
    if (files.length > 0) preview(newUserFiles(files, asText));
  };
  const attempt = (action: Promise<void>): void =>
    void action.then(
      () => setProblem(undefined),
      (error: unknown) => setProblem(messageOf(error)),
    );

  const give = (accepted: UserFiles): Promise<void> => giveData(stored, lab.id, name, accepted);

  const addresses = unfetched(draft, given);
  const files = filesOf(stored, given);
  const shelf = role.shelf ?? name;
  const others = labsOf(draft).flatMap(({ lab: other }) =>
    Object.entries(other.data).flatMap(([key, data]) =>
      held.get(other.id)?.storeKeys[key] === shelf && filesOf(stored, data).length > 0
        ? [{ id: other.id, data }]
        : [],
    ),
  );
  const pathsOf = (data?: Given): string => JSON.stringify(data?.files);
  const reusable = others.filter(
    ({ data }, i) =>
      pathsOf(data) !== pathsOf(given) &&
      others.findIndex((one) => pathsOf(one.data) === pathsOf(data)) === i,
  );
  const drop = useDrop((dropped) =>
    offer(withAdded(importing?.files ?? [], withPlainNames(dropped)), importing?.options),
  );
  return (
    <div className="data-role" role="group" aria-label={role.label} {...drop}>
      <strong>{role.label}</strong>
      {given ? (
        <div className="button-row">
          <span>
            {files.length > 0
              ? `${files.length > 1 ? counted(files.length, 'file') : files[0].name}, ${sizeText(sizeOf(files))}`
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
        <button className="button" onClick={() => attempt(fetchAddresses(stored, addresses))}>
          <Download aria-hidden /> Fetch them from {new URL(addresses[0].url).host}
        </button>
      )}
      <FileChoice
        label={given ? 'Give other files' : 'Drop or choose files'}
        onFiles={(chosen) => offer(chosen, files.length > 0 ? {} : given?.import)}
      />
      {reusable.map(({ id, data }) => (
        <button key={id} className="link-button" onClick={() => offer(filesOf(stored, data), data.import)}>
          Use the files of “{titleOf(id)}”
        </button>
      ))}
      <PublicRecords
        role={role}
        intro="Or publish a public record with the course, if its licence allows:"
        onFetched={(fetched, record) => give(fetched).then(() => creditInNote(stored, lab.id, record))}
      />
      {importing && (
        <ImportDialog
          importing={{ role: name, userFiles: importing }}
          roles={{ [name]: role }}
          onChange={(changed) => preview(changed?.userFiles)}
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
        open the site can read them. Afterwards see the lab as a student, since its parameters may not suit
        your files.
      </p>
      <Remarks path={[...props.path, 'data']} />
      {Object.keys(props.bundle.manifest.data ?? {}).map((name) => (
        <Role key={name} name={name} {...props} />
      ))}
    </section>
  );
}
