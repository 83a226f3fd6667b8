import type { ReactElement } from 'react';
import { useStore } from 'zustand';
import { formatNumber } from '../../../common/words';
import { VARIANT_QUESTION } from '../../../course/bundle';
import type { SubmittedLab } from '../../../coursework/marking/work';
import type { ClassMarks } from '../../state/marking/class-marks';
import AnswerText from '../../ui/AnswerText';
import { Notice } from '../../ui/Notice';

interface Props {
  classMarks: ClassMarks;
  work: SubmittedLab;
  question: string;
}

export function WorkedAnswer({ classMarks, work: { entry, expected }, question }: Props): ReactElement {
  const inKey = useStore(classMarks.state, ({ key }) => key?.labs[entry.id]);
  const { answer, isOwn } = inKey?.questions[question] ?? {};
  const otherwise =
    question === VARIANT_QUESTION && expected !== undefined
      ? `This student’s case gives ${formatNumber(expected)}.`
      : 'Drop the answer key on the marking page, and the answer stands here. That of the built-in labs comes with each release, and the builder gives you that of your own questions.';
  return (
    <div className="worked-answer">
      <h3 className="eyebrow">Worked answer</h3>
      {answer && !isOwn && inKey?.caution && <Notice tone="warning">{inKey.caution}</Notice>}
      <AnswerText markdown={answer ?? otherwise} />
    </div>
  );
}
