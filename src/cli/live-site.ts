import type { LabBundle } from '../course/bundle';
import { bundleLab } from '../course/bundle-course';
import { openCourse, type CourseOnDisk } from './open-course';
import { assembleSite, type Site } from './site';

/** A lab's bundle, with all that went into it. */
interface Made {
  bundle: LabBundle;
  settings: string;
  read: Map<string, string | undefined>;
}

/** The site of a course that is being edited. Only labs whose files or settings have changed are made again. */
export class LiveSite {
  private readonly made = new Map<string, Made>();

  constructor(private readonly courseFile?: string) {}

  /** The site as the files on disk now stand. */
  current(): Site {
    const opened = openCourse(this.courseFile);
    return assembleSite(
      opened,
      opened.course.labIds.map((id) => this.bundle(opened, id)),
      'preview',
    );
  }

  private bundle({ course }: CourseOnDisk, id: string): LabBundle {
    const { folder } = course;
    const settings = JSON.stringify([
      course.file,
      Object.values(course.listing(id).data).map(({ files }) => files.map(folder.dataFileNames)),
    ]);
    const earlier = this.made.get(id);
    const isUnchanged = ([path, text]: [string, string | undefined]): boolean =>
      folder.readLabFile(path) === text;
    if (earlier?.settings === settings && [...earlier.read].every(isUnchanged)) return earlier.bundle;

    const read: Made['read'] = new Map();
    const readLabFile = (path: string): string | undefined =>
      read.set(path, folder.readLabFile(path)).get(path);
    const bundle = bundleLab(course.withFolder({ ...folder, readLabFile }), id);
    this.made.set(id, { bundle, settings, read });
    return bundle;
  }
}
