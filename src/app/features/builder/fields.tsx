// The boxes of the builder's forms. Each edits one path of the draft, and shows what is wrong there.
import { useId, useState, type ComponentProps, type ReactElement, type ReactNode } from 'react';
import type { Fault, Path } from '../../../course/schema-fault';
import { readNumber } from '../../../lab/parameters';
import { useBuilder, useDraft, useFindings } from '../../state/builder/builder';
import { valueAt } from '../../state/builder/draft';
import { Notice } from '../../ui/Notice';

export const within = (path: Path, faults: Fault[]): Fault[] =>
  faults.filter((fault) => path.every((step, i) => fault.path[i] === step));
const exactlyAt = (path: Path, faults: Fault[]): Fault[] =>
  within(path, faults).filter((fault) => fault.path.length === path.length);
export const sentence = (cause: string): string =>
  cause.replace(/^(this|the|a|an|in|write|give|there) /, (word) => word[0].toUpperCase() + word.slice(1));

/** The warnings about just this path, and the faults at it, or with `below` also those within it. */
export function Remarks({
  path,
  id,
  below = false,
}: {
  path: Path;
  id?: string;
  below?: boolean;
}): ReactElement {
  const { faults, disturbances } = useFindings();
  return (
    <div id={id} className="remarks">
      {(below ? within : exactlyAt)(path, faults).map(({ cause }) => (
        <Notice key={cause} tone="error">
          {sentence(cause)}
        </Notice>
      ))}
      {exactlyAt(path, disturbances).map(({ cause }) => (
        <Notice key={cause} tone="warning">
          {cause}
        </Notice>
      ))}
    </div>
  );
}

export interface FieldProps {
  path: Path;
  label: ReactNode;
  help?: ReactNode;
}

type Input = Pick<ComponentProps<'input'>, 'id' | 'aria-invalid' | 'aria-describedby'>;

export function Field({
  path,
  label,
  help,
  className = '',
  children,
}: FieldProps & {
  className?: string;
  children: (input: Input, value: unknown, set: (value: unknown) => void) => ReactNode;
}): ReactElement {
  const { stored } = useBuilder();
  const id = useId();
  const isFaulty = within(path, useFindings().faults).length > 0;
  const input = { id, 'aria-invalid': isFaulty, 'aria-describedby': `${id}-help ${id}-remarks` };
  return (
    <div className={`builder-field ${className}`}>
      <label htmlFor={id}>{label}</label>
      {children(input, valueAt(useDraft(), path), (value) => stored.set(path, value))}
      <small id={`${id}-help`}>{help}</small>
      <Remarks path={path} id={`${id}-remarks`} below />
    </div>
  );
}

/** With `rows` it has several lines, and with `asLines` it keeps them as a list. */
export function TextField({
  rows,
  asLines,
  ...field
}: FieldProps & { rows?: number; asLines?: boolean }): ReactElement {
  return (
    <Field {...field}>
      {(input, value = '', set) =>
        rows ? (
          <textarea
            {...input}
            rows={rows}
            value={[value].flat().join('\n')}
            onChange={({ target }) => set(asLines ? target.value.split('\n') : target.value)}
          />
        ) : (
          <input
            {...input}
            type="text"
            value={value as string}
            onChange={({ target }) => set(target.value)}
          />
        )
      }
    </Field>
  );
}

interface Typed {
  /** What holds while the box is empty. */
  usual: string | number;
  read?: (text: string) => unknown;
  write?: (value: never) => string;
}

/** A box whose text stands for a value. What is typed stays as it is, for as long as it stands for the draft's value. */
export function ValueField({
  usual,
  read = readNumber,
  write = String,
  ...field
}: FieldProps & Typed): ReactElement {
  const [typed, setTyped] = useState('');
  const valueOf = (text: string): unknown => (text.trim() === '' ? undefined : read(text));
  return (
    <Field {...field} className="short">
      {(input, value, set) => (
        <input
          {...input}
          type="text"
          placeholder={String(usual)}
          value={
            JSON.stringify(valueOf(typed)) === JSON.stringify(value)
              ? typed
              : value === undefined
                ? ''
                : write(value as never)
          }
          onChange={({ target }) => (setTyped(target.value), set(valueOf(target.value)))}
        />
      )}
    </Field>
  );
}

/** The choice '' stands for no setting. */
export function ChoiceField({
  options,
  read = String,
  ...field
}: FieldProps & {
  options: [value: string, label: string][];
  read?: (text: string) => unknown;
}): ReactElement {
  return (
    <Field {...field}>
      {(input, value = '', set) => {
        const chosen = `${value as string}`;
        const all = options.some(([option]) => option === chosen) ? options : [...options, [chosen, chosen]];
        return (
          <select
            {...input}
            value={chosen}
            onChange={({ target }) => set(target.value === '' ? undefined : read(target.value))}
          >
            {all.map(([option, label]) => (
              <option key={option} value={option}>
                {label}
              </option>
            ))}
          </select>
        );
      }}
    </Field>
  );
}

export function SwitchField(field: FieldProps): ReactElement {
  return (
    <Field {...field} className="switch">
      {(input, value, set) => (
        <input
          {...input}
          type="checkbox"
          checked={value === true}
          onChange={({ target }) => set(target.checked)}
        />
      )}
    </Field>
  );
}
