/** A moment, in the reader's own time zone: "21 Dec 2026, 14:05". */
export function when(time: number): string {
  return new Date(time).toLocaleString('en-GB', { dateStyle: 'medium', timeStyle: 'short' });
}

/** Today's date in the reader's time zone, for a file's name: "2026-12-21". */
export function today(): string {
  const now = new Date();
  return new Date(now.getTime() - 60_000 * now.getTimezoneOffset()).toISOString().slice(0, 10);
}
