import type { ReactElement } from 'react';
import type { LabManifest } from '../../../course/bundle';
import type { HandedLab } from '../../../coursework/hand-in';
import type { Parameter, ParameterValue } from '../../../lab/definition';
import { idleParameters } from '../../../lab/idle-parameters';
import { applicableParameters, paramsOf } from '../../state/lab/settings';
import { cellText } from '../../ui/cell-text';
import { ComparedValues } from '../results/ComparedValues';
import { Notation } from '../../ui/Notation';
import { withUnit } from '../../../common/notation';

interface Fact {
  label: string;
  text: string;
  unit?: string;
}

function settingFact(parameter: Parameter, value: ParameterValue): Fact {
  const { label } = parameter;
  if (parameter.kind === 'choice') return { label, text: parameter.options[value as string] };
  if (value === null) return { label, text: 'automatic' };
  const unit = 'unit' in parameter ? parameter.unit : undefined;
  if (typeof value !== 'object') return { label, text: cellText(value), unit };
  const columns = Object.entries(value).map(([name, cells]) => `${name} = ${cells.map(cellText).join(', ')}`);
  return { label: withUnit(label, unit), text: columns.join('\n') };
}

function Facts({ title, facts }: { title: string; facts: Fact[] }): ReactElement | undefined {
  if (facts.length === 0) return undefined;
  return (
    <>
      <h4>{title}</h4>
      <dl className="report-facts">
        {facts.map(({ label, text, unit = '' }, index) => (
          <div key={index}>
            <dt>
              <Notation text={label} />
            </dt>
            <dd>
              <Notation text={`${text} ${unit}`.trim()} />
            </dd>
          </div>
        ))}
      </dl>
    </>
  );
}

/** What a handed-in run was given, and the values and warnings that it gave. */
export function Settings({ manifest, handed }: { manifest: LabManifest; handed: HandedLab }): ReactElement {
  const { ownData, warnings = [] } = handed;
  const params = paramsOf(manifest, handed.params);
  const unused = ownData === undefined ? [] : idleParameters(manifest.data);
  const settings = applicableParameters(manifest, params)
    .filter(([name]) => !unused.includes(name))
    .map(([name, parameter]) => settingFact(parameter, params[name]));
  const values = Object.entries(manifest.quantities ?? {})
    .filter(([name]) => Object.hasOwn(handed.values, name))
    .map(([name, { label, unit }]) => ({ label, unit, text: cellText(handed.values[name]) }));
  return (
    <>
      <Facts title="Settings" facts={settings} />
      {ownData !== undefined && (
        <>
          <h4>The student’s own data</h4>
          <p className="written">{ownData}</p>
        </>
      )}
      {handed.pins?.length ? (
        <>
          <h4>Results, beside the pinned runs</h4>
          <ComparedValues manifest={manifest} runs={[handed, ...handed.pins]} />
        </>
      ) : (
        <Facts title="Results" facts={values} />
      )}
      {warnings.length > 0 && <h4>Warnings</h4>}
      {warnings.map((warning, index) => (
        <p key={index} className="written">
          {warning}
        </p>
      ))}
    </>
  );
}
