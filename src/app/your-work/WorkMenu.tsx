import { FolderOpen } from 'lucide-react';
import { lazy, Suspense, use, useRef, useState, type ReactElement } from 'react';
import { courseIndex } from '../shell/course-files';
import { Menu } from '../ui/Menu';
import { useCurrentLab } from './current-lab';
import './work-menu.css';

const HandInDialog = lazy(() => import('../hand-in/HandInDialog'));
const ShareDialog = lazy(() => import('../sharing/ShareDialog'));
const VersionsDialog = lazy(() => import('./VersionsDialog'));
const BackupDialog = lazy(() => import('./BackupDialog'));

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
    'Share a link…': lab && <ShareDialog lab={lab} onClose={onClose} />,
    'Earlier versions…': lab && !lab.visit.shared && <VersionsDialog lab={lab} onClose={onClose} />,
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
