import { memo, useId, type ReactElement } from 'react';
import type { Parameter, ParameterValue, TableParameter } from '../../../lab/definition';
import { useLab, useLabState } from '../../state/lab/lab-context';
import { plainNotation } from '../../../common/notation';
import { ControlLabel } from './ControlLabel';
import { NumberControl } from './NumberControl';
import { TableControl } from './TableControl';
import { TextControl } from './TextControl';

interface Props {
  name: string;
  parameter: Parameter;
  value: ParameterValue;
}

export const Control = memo(function Control({ name, parameter, value }: Props): ReactElement {
  const lab = useLab();
  const id = useId();
  const offered = useLabState(({ shown }) => shown?.result.choices[name]);
  const set = (next: ParameterValue, dragging = false): void =>
    lab.setParameters({ [name]: next }, { dragging });

  if (parameter.kind === 'number')
    return <NumberControl parameter={parameter} value={value as number | null} onChange={set} />;
  if (parameter.kind === 'table') {
    return <TableControl parameter={parameter} value={value as TableParameter['default']} onChange={set} />;
  }
  if (parameter.kind === 'switch') {
    return (
      <ControlLabel id={id} parameter={parameter}>
        <input
          id={id}
          type="checkbox"
          checked={value as boolean}
          onChange={({ target }) => set(target.checked)}
        />
      </ControlLabel>
    );
  }

  const text = value as string;
  const names = offered && [...new Set([...offered, text])];
  const options =
    parameter.kind === 'choice' ? Object.entries(parameter.options) : names?.map((one) => [one, one]);
  return (
    <div className="control">
      <ControlLabel id={id} parameter={parameter} />
      {options ? (
        <select id={id} value={text} onChange={({ target }) => set(target.value)}>
          {options.map(([option, label]) => (
            <option key={option} value={option}>
              {plainNotation(label)}
            </option>
          ))}
        </select>
      ) : (
        <TextControl id={id} parameter={parameter} text={text} onChange={set} />
      )}
    </div>
  );
});
