import { lazy, Suspense, useEffect, useState, type ReactElement } from 'react';
import type { InputFile } from '../../../formats/files/reader';
import { useLab, useLabState } from '../../state/lab/lab-context';
import { filesOf } from '../../ui/dropped-files';
import { Dialog } from '../../ui/Dialog';
import { ImportDialog } from './ImportDialog';
import { accept, offerFiles } from './importing';

const NotebookPreview = lazy(() => import('../notebook/NotebookPreview'));

const NO_DATA =
  'This lab computes its own flow, and reads no files. Labs that do have “Your data” below their controls. A backup is opened from “Your work”.';
const NO_FILES = 'What was dropped holds no files, or only hidden ones.';

/**
 * Accepts files dropped anywhere on the page. They go to the data role under the pointer, or else to the one that they fit.
 * A notebook is shown as the marker will see it.
 */
export function FileDrop(): ReactElement {
  const lab = useLab();
  const importing = useLabState((state) => state.importing);
  const [hovered, setHovered] = useState<{ role?: string }>();
  const [answer, setAnswer] = useState<string>();
  const [isReading, setIsReading] = useState(false);
  const [notebook, setNotebook] = useState<InputFile>();
  const roles = lab.bundle.manifest.data ?? {};

  useEffect(() => {
    const listening = new AbortController();
    const onFiles = (
      type: 'dragover' | 'drop',
      action: (role: string | undefined, event: DragEvent) => void,
    ): void => {
      const listener = (event: DragEvent): void => {
        if (!event.dataTransfer?.types.includes('Files')) return;
        // Otherwise the browser leaves the page for the file, or the editor pastes it.
        event.preventDefault();
        event.stopPropagation();
        const under = (event.target as Element).closest<HTMLElement>('[data-role]');
        action(under?.dataset.role, event);
      };
      window.addEventListener(type, listener, { signal: listening.signal, capture: true });
    };
    onFiles('dragover', (role) => setHovered((was) => (was && was.role === role ? was : { role })));
    onFiles('drop', (role, event) => {
      setHovered(undefined);
      setIsReading(true);
      void filesOf(event)
        .then((files) => {
          if (files.length === 1 && /\.ipynb$/i.test(files[0].name)) return setNotebook(files[0]);
          if (!lab.bundle.manifest.data) return setAnswer(NO_DATA);
          return files.length > 0 ? offerFiles(lab, files, role) : setAnswer(NO_FILES);
        })
        .finally(() => setIsReading(false));
    });
    window.addEventListener('dragleave', (event) => event.relatedTarget ?? setHovered(undefined), listening);
    return () => listening.abort();
  }, [lab]);

  const names = Object.keys(roles);
  const target = hovered?.role ?? (names.length === 1 ? names[0] : undefined);
  const invitation = target ? `Drop to read as “${roles[target].label}”` : 'Drop to read as data';
  return (
    <>
      {(hovered ?? isReading) && names.length > 0 && !importing && (
        <div className="drop-veil">
          <span role="status">{isReading ? 'Reading the files…' : invitation}</span>
        </div>
      )}
      {answer && (
        <Dialog title="Nothing was read" onClose={() => setAnswer(undefined)}>
          <p>{answer}</p>
        </Dialog>
      )}
      <Suspense>
        {notebook && <NotebookPreview file={notebook} onClose={() => setNotebook(undefined)} />}
      </Suspense>
      {importing && (
        <ImportDialog
          importing={importing}
          roles={roles}
          onChange={(changed) => lab.state.setState({ importing: changed })}
          onAccept={(userFiles) => accept(lab, importing, userFiles)}
        />
      )}
    </>
  );
}
