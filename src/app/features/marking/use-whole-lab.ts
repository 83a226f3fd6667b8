import { useEffect, useState } from 'react';
import type { HandedLab } from '../../../coursework/hand-in';
import { wholeLab } from '../../../coursework/marking/submissions';
import type { SubmittedLab } from '../../../coursework/marking/work';

/** Returns the handed-in lab at once, and again with its figures when they have been read. */
export function useWholeLab({ submission, handed }: SubmittedLab): HandedLab {
  const [whole, setWhole] = useState<{ of: HandedLab; lab: HandedLab }>();
  useEffect(() => {
    let isWanted = true;
    void wholeLab(submission, handed).then((lab) => isWanted && setWhole({ of: handed, lab }));
    return () => void (isWanted = false);
  }, [submission, handed]);
  return whole?.of === handed ? whole.lab : handed;
}
