import { Upload } from 'lucide-react';
import { useRef, type ReactElement } from 'react';
import type { InputFile } from '../../formats/files/reader';

interface Props {
  label: string;
  multiple?: boolean;
  onFiles: (files: InputFile[]) => void;
}

/** A button that asks for files. */
export function FileButton({ label, multiple, onFiles }: Props): ReactElement {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <button type="button" className="button" onClick={() => input.current?.click()}>
        <Upload aria-hidden /> {label}
      </button>
      <input
        ref={input}
        type="file"
        hidden
        multiple={multiple}
        onChange={({ target }) => {
          const files = Array.from(target.files ?? [], (blob) => ({ name: blob.name, blob }));
          // The input is emptied, or the same file could not be chosen again.
          target.value = '';
          if (files.length > 0) onFiles(files);
        }}
      />
    </>
  );
}
