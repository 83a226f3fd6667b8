/** Text without the differences of case and spacing that come of typing it twice. */
export function folded(text: string): string {
  return text.normalize('NFKC').trim().replace(/\s+/g, ' ').toLowerCase();
}

/** Spreadsheets drop the zeros before a number, and so do students. */
export function foldedId(id: string): string {
  return folded(id).replace(/^0+(?=\d+$)/, '');
}
