import { assembleSite, type Site } from '../course/site/assemble';
import { isUnchanged } from '../course/site/kit';
import { makeLab, type MadeLab } from '../course/site/make-lab';
import { openCourse, type CourseOnDisk } from './open-course';
import { ingredientsOf } from './site';

/** The site of a course that is being edited. Only what has changed is made again. */
export class LiveSite {
  private readonly made = new Map<string, { lab: MadeLab; settings: string }>();
  private last?: { site: Site; labs: MadeLab[]; others: string };

  constructor(private readonly courseFile?: string) {}

  /** The site as the files on disk now stand. */
  current(): Site {
    const opened = openCourse(this.courseFile);
    const labs = opened.course.labIds.map((id) => this.lab(opened, id));
    const ingredients = ingredientsOf(opened, labs);
    const others = JSON.stringify({ ...ingredients, labs: undefined });
    if (this.last?.others !== others || this.last.labs.some((lab, i) => lab !== labs[i]))
      this.last = { site: assembleSite(ingredients, 'preview'), labs, others };
    return this.last.site;
  }

  private lab({ course }: CourseOnDisk, id: string): MadeLab {
    const { folder } = course;
    const settings = JSON.stringify([
      course.file,
      Object.values(course.listing(id).data).map(({ files }) => files.map(folder.dataFileNames)),
    ]);
    const earlier = this.made.get(id);
    if (earlier?.settings === settings && isUnchanged(earlier.lab.reads, folder)) return earlier.lab;
    const lab = makeLab(course, id);
    this.made.set(id, { lab, settings });
    return lab;
  }
}
