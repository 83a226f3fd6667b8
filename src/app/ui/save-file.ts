/** Hands a file to the browser's downloads. */
export function saveFile(name: string, content: BlobPart): void {
  // Without the mark, Excel reads a CSV's units in a local code page.
  const parts =
    typeof content === 'string' && name.endsWith('.csv') && /\P{ASCII}/u.test(content)
      ? ['\uFEFF', content]
      : [content];
  const url = URL.createObjectURL(new Blob(parts, { type: 'application/octet-stream' }));
  Object.assign(document.createElement('a'), { href: url, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(url), 60_000);
}
