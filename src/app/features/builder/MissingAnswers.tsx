import { useState, type ReactElement } from 'react';
import { InputError, messageOf } from '../../../common/input-error';
import { listed } from '../../../common/words';
import { OWN_KEY, parseKey } from '../../../course/answer-key';
import { decodeText } from '../../../formats/files/encoding';
import type { InputFile } from '../../../formats/files/reader';
import { useBuilder, useDraft } from '../../state/builder/builder';
import { unanswered, withAnswers } from '../../state/builder/own-answers';
import { FileButton } from '../../ui/FileButton';
import { Notice } from '../../ui/Notice';

/** Names the own questions that have no worked answer, and takes those answers from an earlier key. */
export function MissingAnswers(): ReactElement | undefined {
  const { stored } = useBuilder();
  const titles = unanswered(useDraft()).map(({ title }) => `“${title}”`);
  const [problem, setProblem] = useState<string>();
  async function take({ name, blob }: InputFile): Promise<void> {
    if (!/\.json$/i.test(name)) throw new InputError(`${name} is no key. Choose ${OWN_KEY}, unzipped.`);
    const { labs } = parseKey(decodeText(new Uint8Array(await blob.arrayBuffer())), name);
    const answered = withAnswers(stored.draft, labs);
    if (answered === stored.draft) throw new InputError(`${name} answers none of these questions.`);
    stored.change(() => answered);
    setProblem(undefined);
  }
  if (titles.length === 0) return undefined;
  return (
    <>
      <div className="button-row">
        <p className="muted">Your key has no worked answer to {listed(titles)}.</p>
        <FileButton
          label="Take answers from an earlier key"
          onFiles={([file]) => void take(file).catch((error: unknown) => setProblem(messageOf(error)))}
        />
      </div>
      {problem && <Notice tone="error">{problem}</Notice>}
    </>
  );
}
