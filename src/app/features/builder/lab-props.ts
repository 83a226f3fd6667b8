import type { LabBundle } from '../../../course/bundle';
import type { LabSettings } from '../../../course/course-schema';
import type { Path } from '../../../course/schema-fault';

/** A lab's settings in the draft, their path there, and the lab as its author wrote it. */
export interface LabProps {
  lab: LabSettings;
  path: Path;
  bundle: LabBundle;
}
