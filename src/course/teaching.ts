// labs/teaching.json: how long each lab takes, what it builds on, and plans for a term.
import * as z from 'zod';
import { InputError, messageOf } from '../common/input-error';
import type { CourseFolder } from './course';
import { parseOrRefuse, pathText } from './schema-fault';

const teachingSchema = z.strictObject({
  labs: z.record(z.string(), z.strictObject({ hours: z.number().positive(), buildsOn: z.array(z.string()) })),
  plans: z.array(
    z.strictObject({
      name: z.string(),
      title: z.string(),
      description: z.string(),
      weeks: z.array(z.strictObject({ title: z.string(), labs: z.array(z.string()) })),
    }),
  ),
});

export type Teaching = z.infer<typeof teachingSchema>;

export function readTeaching({ readLabFile }: CourseFolder): Teaching {
  let json: unknown;
  try {
    json = JSON.parse(readLabFile('teaching.json') ?? '');
  } catch (error) {
    throw new InputError(`labs/teaching.json is not valid JSON: ${messageOf(error)}`);
  }
  return parseOrRefuse(teachingSchema, json, ({ path, cause }) => {
    throw new InputError(`labs/teaching.json, ${pathText(path)}: ${cause}`);
  });
}
