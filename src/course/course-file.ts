import * as z from 'zod';
import { InputError, messageOf } from '../common/input-error';

export const COURSE_VERSION = 1;

export const labIdSchema = z
  .string()
  .regex(/^[a-z][a-z0-9-]*$/, 'a lab id is lower-case letters, digits and hyphens');

const courseSchema = z.strictObject({
  version: z.literal(COURSE_VERSION),
  title: z.string().min(1),
  description: z.string().default(''),
  /** When a task's solution can be opened, after its last hint. */
  solutions: z.enum(['shown', 'after-attempt', 'withheld']).default('shown'),
  units: z.array(
    z.strictObject({
      title: z.string().min(1),
      description: z.string().default(''),
      labs: z.array(labIdSchema),
    }),
  ),
});

export type CourseFile = z.infer<typeof courseSchema>;

/** Reads the text of a course.json. */
export function parseCourseFile(text: string, path: string): CourseFile {
  let json: unknown;
  try {
    json = JSON.parse(text.replace(/^\uFEFF/, ''));
  } catch (error) {
    throw new InputError(`${path} is not valid JSON: ${messageOf(error)}`);
  }
  const parsed = courseSchema.safeParse(json);
  if (parsed.success) return parsed.data;
  const [issue] = parsed.error.issues;
  throw new InputError(`${path}, at ${z.core.toDotPath(issue.path) || 'the top'}: ${issue.message}.`);
}
