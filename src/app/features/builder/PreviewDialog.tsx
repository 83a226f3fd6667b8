import { deleteDB } from 'idb';
import { useEffect, useState, type ReactElement } from 'react';
import { DRAFT_STORAGE, type DraftFrame } from '../../services/site/draft-site';
import { useBuilder } from '../../state/builder/builder';
import { blobOf, siteOf, type Checked } from '../../state/builder/packing';
import { Dialog } from '../../ui/Dialog';

/** The last preview's work is cleared, so that each opens as it does for a new student. */
async function clearLastPreview(): Promise<void> {
  for (const name of Object.keys(localStorage))
    if (name.startsWith(`${DRAFT_STORAGE}:`)) localStorage.removeItem(name);
  await deleteDB(DRAFT_STORAGE);
}

/** The page itself, in a frame that has the draft's files in place of the site's, and storage of its own. */
export function PreviewDialog({
  checked,
  route,
  onClose,
}: {
  checked: Checked;
  route: string;
  onClose: () => void;
}): ReactElement {
  const { stock } = useBuilder();
  const [files, setFiles] = useState<Map<string, Blob>>();
  useEffect(() => {
    const ofCourse = [...siteOf(stock, checked, 'scorm').files].filter(([path]) =>
      path.startsWith('course/'),
    );
    const show = (): void =>
      setFiles(new Map(ofCourse.map(([path, file]) => [path, blobOf(stock, file) as Blob])));
    // A browser that denies storage has nothing to clear.
    clearLastPreview().then(show, show);
  }, [stock, checked]);
  return (
    <Dialog
      title={
        <>
          As a student sees it <small className="muted">Nothing that you do here is kept.</small>
        </>
      }
      className="full draft-preview"
      onClose={onClose}
    >
      {files && (
        <iframe
          title="The course"
          src={`?draft#${route}`}
          ref={(frame: DraftFrame | null) => void (frame && (frame.draftFiles = files))}
        />
      )}
    </Dialog>
  );
}
