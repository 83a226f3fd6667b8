import type { ReactElement } from 'react';
import type { LabEntry } from '../../course/bundle';
import type { SavedWork } from '../../coursework/saved-work';

export function LabCard({ lab, work }: { lab: LabEntry; work?: SavedWork }): ReactElement {
  const passed = lab.tasks.map((task) => work?.tasks[task]?.status === 'passed');
  const answered = lab.questions.filter((question) => work?.answers[question]?.trim());
  return (
    <li>
      <a className="lab-card" href={`#/lab/${lab.id}`}>
        <span className="lab-number">{lab.number}</span>
        <h3>{lab.title}</h3>
        <p>{lab.summary}</p>
        <span className="lab-progress">
          {passed.map((isPassed, i) => (
            <i key={i} className={isPassed ? 'passed' : undefined} />
          ))}
          <span>
            {passed.filter(Boolean).length} of {passed.length} tasks · {answered.length} of{' '}
            {lab.questions.length} answers
          </span>
        </span>
      </a>
    </li>
  );
}
