import { FolderOpen, Settings2, Trash2, Upload } from 'lucide-react';
import { useRef, type ChangeEvent, type ReactElement } from 'react';
import { listed } from '../../common/words';
import type { RoleManifest } from '../../course/bundle';
import type { Shelf } from '../../coursework/shelf';
import { useLab, useLabState } from '../lab/lab-context';
import { IconButton } from '../ui/IconButton';
import { Notice } from '../ui/Notice';
import { chooseData } from './data-choice';
import { filesOf } from './dropped-files';
import { putShelf, useShelves } from './shelves';
import './data.css';

function Role({ name, role, shelf }: { name: string; role: RoleManifest; shelf?: Shelf }): ReactElement {
  const lab = useLab();
  const fileInput = useRef<HTMLInputElement>(null);
  const folderInput = useRef<HTMLInputElement>(null);
  const isUnsaved = useShelves(({ unsaved }) => shelf !== undefined && unsaved.includes(shelf.id));
  const choose = ({ nativeEvent, target }: ChangeEvent<HTMLInputElement>): void => {
    void filesOf(nativeEvent).then((files) => {
      lab.offerFiles(name, files);
      target.value = '';
    });
  };
  return (
    <div className="data-role" data-role={name} role="group" aria-label={role.label}>
      <strong>{role.label}</strong>
      <p className={shelf ? undefined : 'muted'}>{shelf?.label ?? role.help}</p>
      {isUnsaved && (
        <p className="control-problem">
          The browser would not store these files. They last until you reload.
        </p>
      )}
      <div className="button-row">
        <button className="button" onClick={() => fileInput.current?.click()}>
          <Upload aria-hidden /> {shelf ? 'Replace' : 'Drop or choose files'}
        </button>
        <IconButton label="Choose a folder" icon={FolderOpen} onClick={() => folderInput.current?.click()} />
        {shelf && (
          <>
            <IconButton
              label="Check how the files are read"
              icon={Settings2}
              onClick={() => lab.state.setState({ importing: { role: name, shelf, isNew: false } })}
            />
            <IconButton
              label="Remove the files"
              icon={Trash2}
              onClick={() => void putShelf(lab.entry.shelves[name], undefined)}
            />
          </>
        )}
      </div>
      <input ref={fileInput} type="file" multiple hidden onChange={choose} />
      <input ref={folderInput} type="file" hidden onChange={choose} {...{ webkitdirectory: '' }} />
    </div>
  );
}

export function DataPanel(): ReactElement | null {
  const lab = useLab();
  const shelves = useShelves((state) => state.shelves);
  const declined = useLabState(({ work }) => work.declinedData);
  const roles = lab.bundle.manifest.data;
  if (!roles) return null;
  const { own, ownId, missing, usesOwn } = chooseData(lab.bundle, lab.entry, shelves, declined);
  return (
    <section className="control-section" aria-label="Data">
      <h2 className="eyebrow">Your data</h2>
      {Object.entries(roles).map(([name, role]) => (
        <Role key={name} name={name} role={role} shelf={own[name]} />
      ))}
      {missing.length > 0 && (
        <Notice tone="info">
          The built-in data stays until there are files for{' '}
          {listed(missing.map((name) => `“${roles[name].label}”`))} too.
        </Notice>
      )}
      {ownId && missing.length === 0 && (
        <label className="switch-control">
          <input
            type="checkbox"
            checked={usesOwn}
            onChange={() => lab.declineData(usesOwn ? ownId : undefined)}
          />
          Use my files in this lab
        </label>
      )}
    </section>
  );
}
