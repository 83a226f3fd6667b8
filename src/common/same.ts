/** Whether two pieces of JSON data are alike, the order of their keys included. */
export function isSame(a: unknown, b: unknown): boolean {
  return a === b || JSON.stringify(a) === JSON.stringify(b);
}
