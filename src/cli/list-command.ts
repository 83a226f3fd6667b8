import { courseDefinition } from '../course/settings';
import { Lab } from '../runtime/load/lab';
import { openCourse } from './open-course';
import { align } from './report';

/** What `turbulence-lab list` prints. */
export function listCommand(options: { course?: string; json?: boolean }): string {
  const { course } = openCourse(options.course);
  const labs = course.file.units
    .flatMap((unit) => unit.labs.map(({ id }) => ({ id, unit: unit.title })))
    .map(({ id, unit }, index) => {
      const {
        title,
        summary,
        parameters,
        presets = {},
        data = {},
      } = courseDefinition(course, new Lab(course.sources(id)));
      return { id, title, number: index + 1, unit, summary, parameters, presets, data };
    });
  if (options.json) return `${JSON.stringify(labs)}\n`;
  const rows = labs.map(({ number, id, title }) => [String(number).padStart(2), id, title]);
  return `${align(rows, 'left').join('\n')}\n`;
}
