import { FolderOpen, Upload } from 'lucide-react';
import { useRef, type ChangeEvent, type ReactElement } from 'react';
import type { InputFile } from '../../../formats/files/reader';
import { filesOf } from '../../ui/dropped-files';
import { IconButton } from '../../ui/IconButton';

/** Buttons that ask for files, or for a folder. */
export function FileChoice({
  label,
  onFiles,
}: {
  label: string;
  onFiles: (files: InputFile[]) => unknown;
}): ReactElement {
  const fileInput = useRef<HTMLInputElement>(null);
  const folderInput = useRef<HTMLInputElement>(null);
  const choose = ({ nativeEvent, target }: ChangeEvent<HTMLInputElement>): void =>
    void filesOf(nativeEvent)
      .then(onFiles)
      .then(() => (target.value = ''));
  return (
    <div className="button-row">
      <input ref={fileInput} type="file" multiple hidden onChange={choose} />
      <input ref={folderInput} type="file" hidden onChange={choose} {...{ webkitdirectory: '' }} />
      <button className="button" onClick={() => fileInput.current?.click()}>
        <Upload aria-hidden /> {label}
      </button>
      <IconButton label="Choose a folder" icon={FolderOpen} onClick={() => folderInput.current?.click()} />
    </div>
  );
}
