import { useEffect, useState, type ReactElement } from 'react';
import { plainNotation } from '../../../common/notation';
import type { LabBundle } from '../../../course/bundle';
import type { Path } from '../../../course/schema-fault';
import type { Parameter, TableParameter } from '../../../lab/definition';
import { readParameter } from '../../../lab/parameters';
import { useBuilder, useDraft, useFindings } from '../../state/builder/builder';
import { SOLUTIONS } from './CourseForm';
import { DueField } from './DueField';
import { ChoiceField, Remarks, TextField, ValueField, within } from './fields';
import type { LabProps } from './lab-props';
import { LabData } from './LabData';
import { LabFacts } from './LabFacts';
import { Questions } from './Questions';

function tableText(table: TableParameter['default'] | string): string {
  if (typeof table === 'string') return table;
  const columns = Object.values(table);
  return columns[0].map((_, row) => columns.map((column) => column[row]).join(' ')).join('; ');
}

function Default({ path, parameter }: { path: Path; parameter: Parameter }): ReactElement {
  const unit = 'unit' in parameter && parameter.unit ? ` (${parameter.unit})` : '';
  const field = {
    path,
    label: plainNotation(parameter.label + unit),
    read: (text: string) => readParameter(parameter, text),
  };
  if (parameter.kind === 'table')
    return <ValueField {...field} usual={tableText(parameter.default)} write={tableText} />;
  if (parameter.kind === 'number' || parameter.kind === 'text')
    return <ValueField {...field} usual={parameter.default ?? 'auto'} />;
  const options: Record<string, string> =
    parameter.kind === 'choice' ? parameter.options : { true: 'On', false: 'Off' };
  const labelled = Object.entries({ '': `The lab’s own: ${options[String(parameter.default)]}`, ...options });
  return <ChoiceField {...field} options={labelled.map(([value, label]) => [value, plainNotation(label)])} />;
}

/** Settings that name what the lab does not have. They have no box, so each is shown here, to be removed. */
function StraySettings({ lab, path, bundle: { manifest, tasks, questions } }: LabProps): ReactElement {
  const { stored } = useBuilder();
  const { faults } = useFindings();
  const ids = (entries: { id: string }[]): string[] => entries.map(({ id }) => id);
  const unknown = (place: Path, given: object, known: string[]): Path[] =>
    Object.keys(given)
      .filter((name) => !known.includes(name))
      .map((name) => [...path, ...place, name]);
  const strays = [
    ...unknown(['defaults'], lab.defaults, Object.keys(manifest.parameters)),
    ...unknown(['data'], lab.data, Object.keys(manifest.data ?? {})),
    ...unknown(['points', 'tasks'], lab.points.tasks, ids(tasks)),
    ...unknown(['points', 'questions'], lab.points.questions, ids([...questions, ...lab.questions])),
    ...lab.leaveOut.map((_, i) => [...path, 'leaveOut', i]),
  ];
  return (
    <>
      {strays
        .filter((stray) => within(stray, faults).length > 0)
        .map((stray) => (
          <div key={stray.join()}>
            <Remarks path={stray} below />
            <button className="button" onClick={() => stored.set(stray, undefined)}>
              Remove the setting {stray.slice(path.length).join('.')}
            </button>
          </div>
        ))}
    </>
  );
}

function Settings(props: LabProps): ReactElement {
  const { lab, path, bundle } = props;
  const { parameters, presets = {}, data } = bundle.manifest;
  const [showsDefaults] = useState(Object.keys(lab.defaults).length > 0);
  const cases = Object.entries(presets).map(([name, { label, group }]): [string, string] => [
    name,
    plainNotation(group ? `${group}: ${label}` : label),
  ]);
  return (
    <>
      <StraySettings {...props} />
      <div className="builder-row">
        <DueField path={[...path, 'due']} />
        <ValueField path={[...path, 'weight']} label="Weight" usual={1} help="Its share of the total." />
      </div>
      <div className="builder-row">
        <ChoiceField
          path={[...path, 'opensWith']}
          label="Opens with"
          options={[['', 'Its defaults'], ...cases]}
        />
        <ChoiceField
          path={[...path, 'solutions']}
          label="Solutions"
          options={[['', 'As in the whole course'], ...SOLUTIONS]}
        />
      </div>
      <TextField
        path={[...path, 'note']}
        label="A note to your students"
        rows={3}
        help="It stands above the reading. Write Markdown, with formulas in $…$."
      />
      <Questions {...props} />
      {data && <LabData {...props} />}
      <details open={showsDefaults}>
        <summary>Where the parameters start</summary>
        <Remarks path={[...path, 'defaults']} />
        <div className="builder-row">
          {Object.entries(parameters).map(([name, parameter]) => (
            <Default key={name} path={[...path, 'defaults', name]} parameter={parameter} />
          ))}
        </div>
      </details>
    </>
  );
}

export function LabForm({ lab, path }: Omit<LabProps, 'bundle'>): ReactElement {
  const builder = useBuilder();
  const { variants } = useDraft().course;
  const [bundle, setBundle] = useState<LabBundle>();
  const entry = builder.held.get(lab.id);
  useEffect(() => {
    // Whatever keeps a lab from being described is among the draft's faults too.
    if (entry) builder.describe(entry.id, variants).then(setBundle, () => undefined);
  }, [builder, entry, variants]);
  return (
    <>
      <header>
        <h2>{builder.titleOf(lab.id)}</h2>
        <p>{entry?.summary}</p>
        <LabFacts id={lab.id} />
      </header>
      <Remarks path={path} />
      {bundle ? (
        <Settings lab={lab} path={path} bundle={bundle} />
      ) : (
        entry && <p className="muted">Reading the lab…</p>
      )}
    </>
  );
}
