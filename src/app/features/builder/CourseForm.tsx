import type { ReactElement } from 'react';
import { ChoiceField, Remarks, SwitchField, TextField, ValueField } from './fields';

export const SOLUTIONS: [string, string][] = [
  ['shown', 'Offered after the last hint'],
  ['after-attempt', 'Offered after the last hint and a failed check'],
  ['withheld', 'Never offered'],
];

export function CourseForm(): ReactElement {
  return (
    <>
      <h2>The whole course</h2>
      <TextField path={['course', 'title']} label="Title" />
      <TextField
        path={['course', 'description']}
        label="Description"
        help="A sentence or two for the home page."
        rows={2}
      />
      <div className="builder-row">
        <ValueField path={['course', 'points', 'task']} label="Points for a task" usual={1} />
        <ValueField path={['course', 'points', 'question']} label="Points for a question" usual={1} />
      </div>
      <Remarks path={['course', 'points']} />
      <ChoiceField
        path={['course', 'solutions']}
        label="Solutions"
        options={SOLUTIONS}
        help="A determined student can find them in any site, since unwritten tasks run on them."
      />
      <SwitchField
        path={['course', 'variants']}
        label="A case for each student"
        help="Each lab gains a question whose number follows from the student’s ID, and is marked for you."
      />
      <SwitchField
        path={['course', 'notebooks']}
        label="Python notebooks"
        help="Students may do a lab in Jupyter or Colab, and hand the notebook in."
      />
      <SwitchField
        path={['course', 'publicRecords']}
        label="Public measurements"
        help="Students may fetch published records from another host, when they ask to."
      />
      <SwitchField
        path={['course', 'embed']}
        label="For framing in another site"
        help="Hides the links to the home page and between labs."
      />
    </>
  );
}

export function UnitForm({ unit }: { unit: number }): ReactElement {
  return (
    <>
      <h2>Unit {unit + 1}</h2>
      <TextField path={['course', 'units', unit, 'title']} label="Title" />
      <TextField path={['course', 'units', unit, 'description']} label="Description" rows={2} />
    </>
  );
}
