import { Plus, X } from 'lucide-react';
import { useRef, type ReactElement } from 'react';
import type { InputFile } from '../../../formats/files/reader';
import { filesOf } from '../../ui/dropped-files';
import { IconButton } from '../../ui/IconButton';
import { withAdded } from './importing';

/** More files than this are a folder's, and are not listed one by one. */
const MOST_LISTED = 12;

/** The files of an import, which can be added to and taken from. */
export function ImportedFiles({
  files,
  onChange,
}: {
  files: InputFile[];
  onChange: (files: InputFile[]) => void;
}): ReactElement {
  const input = useRef<HTMLInputElement>(null);
  const listed = files.length > 1 && files.length <= MOST_LISTED ? files : [];
  return (
    <div className="import-files">
      {listed.map((file) => (
        <span key={file.name}>
          {file.name}
          <IconButton
            label={`Leave out ${file.name}`}
            icon={X}
            onClick={() => onChange(files.filter((other) => other !== file))}
          />
        </span>
      ))}
      <button className="button quiet" onClick={() => input.current?.click()}>
        <Plus aria-hidden /> Add files, or drop them here
      </button>
      <input
        ref={input}
        type="file"
        multiple
        hidden
        onChange={({ nativeEvent, target }) =>
          void filesOf(nativeEvent)
            .then((added) => onChange(withAdded(files, added)))
            .then(() => (target.value = ''))
        }
      />
    </div>
  );
}
