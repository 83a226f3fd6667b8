import { useEffect, useEffectEvent, useState, type ReactElement } from 'react';
import type { InputFile } from '../../../formats/files/reader';
import { filesOf } from '../../ui/dropped-files';
import { FileButton } from '../../ui/FileButton';

interface Props {
  /** The zone is large while the page holds nothing else. */
  isLarge: boolean;
  takesNotebooks: boolean;
  onFiles: (files: InputFile[]) => void;
}

/** Takes files and folders dropped anywhere on the page. */
export function DropZone({ isLarge, takesNotebooks, onFiles }: Props): ReactElement {
  const [isHovered, setHovered] = useState(false);
  const take = useEffectEvent(onFiles);
  useEffect(() => {
    const listening = new AbortController();
    const onDrag = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      setHovered(event.type === 'dragover');
      if (event.type === 'drop') void filesOf(event, { withHidden: true }).then(take);
    };
    for (const type of ['dragover', 'dragleave', 'drop'] as const)
      window.addEventListener(type, onDrag, listening);
    return () => listening.abort();
  }, []);
  return (
    <div className="drop-zone" data-large={isLarge} data-hovered={isHovered}>
      <p>
        Drop hand-ins{takesNotebooks && ', notebooks'} or your platform’s zip here. Its gradebook, the answer
        key and files of marks go here too.
      </p>
      <FileButton label="Choose files" multiple onFiles={onFiles} />
      {isLarge && (
        <p className="muted">
          Each student’s script is run again in a sandbox, on this course’s checks. You mark the written
          answers, and get the grades back for your platform. Nothing leaves this device.
        </p>
      )}
    </div>
  );
}
