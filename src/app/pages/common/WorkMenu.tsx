import { FolderOpen } from 'lucide-react';
import { lazy, Suspense, use, useRef, useState, type ReactElement } from 'react';
import { courseIndex } from '../../services/site/course-files';
import { Menu } from '../../ui/Menu';
import { useCurrentLab } from '../../state/lab/current-lab';

const HandInDialog = lazy(() => import('../../features/hand-in/HandInDialog'));
const ShareDialog = lazy(() => import('../../features/sharing/ShareDialog'));
const VersionsDialog = lazy(() => import('../../features/saved-work/VersionsDialog'));
const NotebookDialog = lazy(() => import('../../features/notebook/NotebookDialog'));
const BackupDialog = lazy(() => import('../../features/saved-work/BackupDialog'));
const ReturnedReport = lazy(() => import('../../features/marking/ReturnedReport'));

export function WorkMenu(): ReactElement {
  const course = use(courseIndex());
  const { lab } = useCurrentLab();
  const [open, setOpen] = useState<string>();
  const button = useRef<HTMLButtonElement>(null);
  const onClose = (): void => {
    setOpen(undefined);
    requestAnimationFrame(() => button.current?.focus());
  };
  const dialogs = Object.entries({
    'Hand in…': <HandInDialog course={course} current={lab} onClose={onClose} />,
    'Open a marked report…': <ReturnedReport onClose={onClose} />,
    'Share a link…': lab && <ShareDialog lab={lab} onClose={onClose} />,
    'Earlier versions…': lab && <VersionsDialog lab={lab} onClose={onClose} />,
    'Download as a notebook…': lab && <NotebookDialog course={course} lab={lab} onClose={onClose} />,
    'Back up or restore…': <BackupDialog course={course} onClose={onClose} />,
  }).filter(([, dialog]) => dialog);
  return (
    <>
      <Menu items={dialogs.map(([label]) => ({ label, onSelect: () => setOpen(label) }))}>
        <button ref={button} className="button work-menu">
          <FolderOpen aria-hidden /> <span>Your work</span>
        </button>
      </Menu>
      <Suspense>{dialogs.find(([label]) => label === open)?.[1]}</Suspense>
    </>
  );
}
