import type { LabBundle, LabEntry } from '../bundle';
import { bundleLab, entryOf, labSource } from '../bundle-course';
import type { Course } from '../course';
import { readingSections, type ReadingSection } from '../reading-index';
import { recording, type Reads } from './kit';

/** All that a site holds of one lab, as plain data. Making it runs the lab's code, and nothing after that does. */
export interface MadeLab {
  bundle: LabBundle;
  entry: LabEntry;
  readings: ReadingSection[];
  /** By their path in the site. */
  files: Record<string, { text: string }>;
  reads: Reads;
}

export function makeLab(given: Course, id: string): MadeLab {
  const [folder, reads] = recording(given.folder);
  const course = given.withFolder(folder);
  const bundle = bundleLab(course, id);
  const source = labSource(course, id);
  const card = folder.readLabFile(`${id}/card.svg`);
  return {
    bundle,
    entry: entryOf(course, bundle),
    readings: readingSections(id, source.markdown),
    files: {
      [`course/labs/${id}.json`]: { text: JSON.stringify(bundle) },
      [`course/labs/${id}.source.json`]: { text: JSON.stringify(source) },
      ...(card && { [`course/labs/${id}.svg`]: { text: card } }),
    },
    reads,
  };
}
