import { useRef, type ReactElement } from 'react';
import { dueParts } from '../../../course/due';
import type { Path } from '../../../course/schema-fault';
import { Field } from './fields';

/** This device's zone at that moment, as in +01:00. */
function localZone(date: string, time: string): string {
  const minutes = -new Date(`${date}T${time}`).getTimezoneOffset() || 0;
  const two = (value: number): string => String(Math.floor(value)).padStart(2, '0');
  return `${minutes < 0 ? '-' : '+'}${two(Math.abs(minutes) / 60)}:${two(Math.abs(minutes) % 60)}`;
}

export function DueField({ path }: { path: Path }): ReactElement {
  // A box is empty for a moment while it is typed over, which must not cost the time or its zone.
  const held = useRef<{ time?: string; zone?: string }>({});
  return (
    <Field
      path={path}
      label="Due"
      help="Without a time, it is the end of that day wherever the reader is."
      className="due"
    >
      {(input, value = '', set) => {
        const { date, time, zone } = dueParts(value as string);
        // A zone that is not this device's was chosen on purpose. This device's own follows the summer time.
        const foreign = time
          ? zone && zone !== localZone(date, time)
            ? zone
            : undefined
          : held.current.zone;
        const choose = (day: string, at = date ? time : held.current.time): void => {
          held.current = { time: at, zone: foreign };
          set(day ? (at ? `${day}T${at}${foreign ?? localZone(day, at)}` : day) : undefined);
        };
        return (
          <div className="button-row" onBlur={() => (held.current = {})}>
            <input
              {...input}
              type="date"
              max="9999-12-31"
              value={date}
              onChange={({ target }) => choose(target.value)}
            />
            <input
              type="time"
              aria-label="Time of day at which it is due"
              disabled={!date}
              value={time}
              onChange={({ target }) => choose(date, target.value)}
            />
            {zone && <span className="muted">UTC{zone.replace('Z', '')}</span>}
          </div>
        );
      }}
    </Field>
  );
}
