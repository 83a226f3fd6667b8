import { Marker } from '../src/coursework/marking/marker';
import { entriesOf, MARKS, marksFile } from '../src/coursework/marking/marks';
import { mergeMarks, undoLoad } from '../src/coursework/marking/merge-marks';
import { readFile, writeFile } from '../src/coursework/file-format';
import { openSubmissions } from '../src/coursework/marking/submissions';

/** The submissions in these files, given by name. */
export async function opened(files, rules) {
  const all = [];
  const given = Object.entries(files).map(([name, content]) => ({ name, blob: new Blob([content]) }));
  for await (const submission of openSubmissions(given, rules)) all.push(submission);
  return all;
}

/** One marker's browser, with its marks in memory. Marks leave it only as real files. */
export class Desk {
  marks = new Map();
  loads = [];

  constructor(name) {
    this.marker = new Marker(
      name,
      () => this.marks,
      (entries) => (this.marks = mergeMarks(this.marks, entries).marks),
    );
  }

  save() {
    return writeFile(MARKS, marksFile([...this.marks.values()]));
  }

  async load(blob) {
    const load = mergeMarks(this.marks, entriesOf(await readFile(MARKS, { name: 'marks.json', blob })));
    this.marks = load.marks;
    this.loads.push(load);
  }

  undo() {
    const all = [...new Map([...this.marks, ...undoLoad(this.marks, this.loads.pop())])];
    this.marks = new Map(all.filter(([, entry]) => entry));
  }
}
