const DUE = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d)?)(Z|[+-]\d\d:\d\d)?)?$/;

export function dueParts(due: string): Record<'date' | 'time' | 'zone', string> {
  const [, date = '', time = '', zone = ''] = DUE.exec(due) ?? [];
  return { date, time, zone };
}

/** The deadline, in milliseconds since 1970. A date alone means the end of that day, and a time without a zone is local. */
export function dueTime(due: string): number {
  const { date, time, zone } = dueParts(due);
  return Date.parse(`${date}T${time || '23:59:59'}${zone}`);
}

export function isDueDate(text: string): boolean {
  // Date.parse takes 30 February for a day in March.
  return (
    Number.isFinite(dueTime(text)) && new Date(text.slice(0, 10)).toISOString().startsWith(text.slice(0, 10))
  );
}
