import type { DragEventHandler } from 'react';
import type { InputFile } from '../../../formats/files/reader';
import { filesOf } from '../../ui/dropped-files';

/** The handlers of an element on which files may be dropped. */
export function useDrop(
  onFiles: (files: InputFile[]) => void,
  withHidden = false,
): Record<'onDragOver' | 'onDrop', DragEventHandler> {
  return {
    onDragOver: (event) => event.dataTransfer.types.includes('Files') && event.preventDefault(),
    onDrop(event) {
      if (!event.dataTransfer.types.includes('Files')) return;
      event.preventDefault();
      event.stopPropagation();
      void filesOf(event.nativeEvent, { withHidden }).then((files) => files.length > 0 && onFiles(files));
    },
  };
}
