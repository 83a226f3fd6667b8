import type { ReactNode } from 'react';
import { splitNotation } from '../../common/notation';

/** Text with its `_{…}` and `^{…}` set as subscripts and superscripts. */
export function Notation({ text }: { text: string }): ReactNode {
  return splitNotation(text).map(({ tag: Tag, text }, i) => (Tag ? <Tag key={i}>{text}</Tag> : text));
}
