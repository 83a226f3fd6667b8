import { X } from 'lucide-react';
import type { ReactElement } from 'react';
import { counted } from '../../common/words';
import type { Submission } from '../../coursework/submissions';
import { IconButton } from '../ui/IconButton';
import type { Desk } from './desk';

/** A list this short starts unfolded. */
const SHORT_LIST = 5;

export function LeftOut({
  desk,
  files,
}: {
  desk: Desk;
  files: { submission: Submission; problem: string }[];
}): ReactElement {
  return (
    <details className="left-out" open={files.length <= SHORT_LIST}>
      <summary>{counted(files.length, 'file')} could not be marked</summary>
      <ul>
        {files.map(({ submission: { key, file }, problem }) => (
          <li key={key}>
            {problem}
            <IconButton label={`Remove ${file}`} icon={X} onClick={() => desk.remove(key)} />
          </li>
        ))}
      </ul>
    </details>
  );
}
