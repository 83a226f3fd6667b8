import { isSame } from '../common/same';
import { COURSE_VERSION, courseSchema, labSettings, type CourseFile } from './course-schema';

const SCHEMA = './node_modules/turbulence-lab/course.schema.json';

/** The entries that differ from the usual ones, in the order of those. */
function unusual<Value extends object>(given: Value, usual: Value, order: string[]): Partial<Value> {
  const entries = order.map((name) => [name, given[name as keyof Value]] as const);
  return Object.fromEntries(
    entries.filter(([name, value]) => !isSame(value, usual[name as keyof Value])),
  ) as Partial<Value>;
}

/** A course as its author would write it: only what differs from the defaults, always in the same order. */
export function courseText({ $schema: _, ...course }: CourseFile): string {
  const usual = courseSchema.parse({ version: COURSE_VERSION, title: '-', units: [] });
  const units = course.units.map(({ title, description, labs }) => ({
    title,
    description: description || undefined,
    labs: labs.map((lab) => {
      const settings = unusual(
        lab,
        { ...labSettings.parse({ id: 'a' }), id: lab.id },
        Object.keys(labSettings.shape),
      );
      return Object.keys(settings).length > 0 ? { id: lab.id, ...settings } : lab.id;
    }),
  }));
  const settings = unusual<CourseFile>({ ...course, units: [] }, usual, Object.keys(courseSchema.shape));
  return `${JSON.stringify({ $schema: SCHEMA, version: COURSE_VERSION, title: course.title, ...settings, units }, undefined, 2)}\n`;
}
