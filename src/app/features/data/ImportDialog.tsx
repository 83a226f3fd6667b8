import { useRef, useState, type ReactElement } from 'react';
import type { RoleManifest } from '../../../course/bundle';
import type { UserFiles } from '../../../coursework/user-files';
import type { ReadReport } from '../../../formats/data-cache';
import type { ImportOptions } from '../../../formats/files/reader';
import { Dialog } from '../../ui/Dialog';
import { Notice } from '../../ui/Notice';
import { withLabels } from '../../ui/with-labels';
import { ImportedFiles } from './ImportedFiles';
import { summaryOf, withFiles, type Importing } from './importing';
import { PreviewView } from './PreviewView';
import { rememberedOptions, rememberOptions } from './remembered-options';
import { useReading } from './use-reading';
import './data.css';

interface Props {
  importing: Importing;
  /** The roles that the files may be read as. */
  roles: Record<string, RoleManifest>;
  /** With nothing, the dialog is closed. */
  onChange: (importing?: Importing) => void;
  onAccept: (userFiles: UserFiles) => void;
}

/** Reads files, shows how they were understood, and reads them again whenever a guess is corrected. */
export function ImportDialog({ importing, roles, onChange, onAccept }: Props): ReactElement {
  const { role: roleName, userFiles, editing } = importing;
  const { options, files } = userFiles;
  const role = roles[roleName];
  const [name, setName] = useState(userFiles.label);
  /** Whether the first reading has been matched with the options that were last chosen for similar files. */
  const [memory, setMemory] = useState<'unasked' | 'recalled' | 'none'>(
    editing || Object.keys(options).length > 0 ? 'none' : 'unasked',
  );
  const [isTyping, setIsTyping] = useState(false);
  /** "Use these data" was pressed, and takes effect when the files have been read. */
  const isWanted = useRef(false);

  /** What this dialog has last asked for. Until it is drawn again, its reading is of something older. */
  const asked = useRef<Importing>(undefined);

  const close = (): void => onChange();
  const setOptions = (changed: ImportOptions, asRole = roleName): void =>
    onChange((asked.current = { ...importing, role: asRole, userFiles: { ...userFiles, options: changed } }));
  const setOption = (option: string, value: string): void => {
    const { [option]: _replaced, ...others } = options;
    setOptions(value === '' ? others : { ...others, [option]: value });
  };

  function accept(read: ReadReport): void {
    isWanted.current = false;
    if (!read.ok) return;
    rememberOptions(role.kind, read.preview, options);
    close();
    onAccept({
      ...userFiles,
      label: editing ? name.trim() || read.label : read.label,
      summary: summaryOf(read.preview),
    });
  }
  const { report, preview, progress } = useReading(userFiles, role, (read) => {
    const remembered = memory === 'unasked' && read.preview && rememberedOptions(role.kind, read.preview);
    if (memory === 'unasked') setMemory(remembered ? 'recalled' : 'none');
    if (remembered) setOptions(remembered);
    else if (isWanted.current) accept(read);
  });
  function press(button: HTMLElement): void {
    // Taking the focus makes a box hand over what was typed in it.
    asked.current = undefined;
    button.focus();
    isWanted.current = true;
    if (report && !asked.current) accept(report);
  }

  const labelled = (message: string): string =>
    withLabels(message, (name) => preview?.fields.find(({ option }) => option === name)?.label);
  const more = files.length - 1;

  return (
    <Dialog title={`${files[0].name}${more > 0 ? ` and ${more} more` : ''}`} onClose={close}>
      {editing ? (
        <label className="import-field">
          Name
          <input type="text" maxLength={200} value={name} onChange={({ target }) => setName(target.value)} />
        </label>
      ) : (
        Object.keys(roles).length > 1 && (
          <label className="import-field">
            Read as
            <select value={roleName} onChange={({ target }) => setOptions({}, target.value)}>
              {Object.entries(roles).map(([value, { label }]) => (
                <option key={value} value={value}>
                  {label}
                </option>
              ))}
            </select>
          </label>
        )
      )}
      {preview && (
        <PreviewView preview={preview} options={options} onChange={setOption} onTyping={setIsTyping} />
      )}
      {memory === 'recalled' && (
        <Notice tone="info">
          These are the corrections that you last made to files like these.{' '}
          <button className="link-button" onClick={() => (setOptions({}), setMemory('none'))}>
            Guess afresh
          </button>
        </Notice>
      )}
      <ImportedFiles files={files} onChange={(changed) => onChange(withFiles(importing, changed))} />
      <footer className="import-actions">
        <div className="import-notices" tabIndex={0} role="group" aria-label="Questions and warnings">
          {report?.ok === false && (
            <Notice tone={report.preview?.fields.some(({ needed }) => needed) ? 'warning' : 'error'}>
              {labelled(report.message)}
            </Notice>
          )}
          {report?.ok &&
            report.warnings.map((warning) => (
              <Notice key={warning} tone="warning">
                {labelled(warning)}
              </Notice>
            ))}
        </div>
        {!report && <progress className="import-progress" aria-label="Reading the files" value={progress} />}
        <button className="button" onClick={close}>
          Cancel
        </button>
        <button
          className="button primary"
          disabled={memory === 'unasked' || (report?.ok === false && !isTyping)}
          // Leaving a box starts a new reading, which would move the button from under the pointer.
          onMouseDown={(event) => event.preventDefault()}
          onClick={({ currentTarget }) => press(currentTarget)}
        >
          Use these data
        </button>
      </footer>
    </Dialog>
  );
}
