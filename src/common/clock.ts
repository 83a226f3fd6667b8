// A clock time is seconds since 1970-01-01 00:00 on the logger's own clock. It belongs to no time zone:
// UTC arithmetic is used only because UTC has no daylight saving.

/** A clock time as ISO text without a zone. Milliseconds appear only when there are some. */
export function formatTime(clockSeconds: number): string {
  return new Date(Math.round(clockSeconds * 1000)).toISOString().replace(/(\.000)?Z$/, '');
}
