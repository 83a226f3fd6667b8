import * as z from 'zod';
import { FAILURE_KINDS } from '../load/failure';

const text = z.string().max(2500);

export const taskStatusSchema = z.enum(['untouched', 'passed', 'failed']);

export const taskReportSchema = z.object({
  task: text,
  /** A notebook's task is `waiting`, for the marker, where the lab has changed since its download. */
  status: z.enum([...taskStatusSchema.options, 'waiting']),
  /** Set where the task threw. It is `not-checked` where a fault elsewhere keeps the script from loading. */
  kind: z.enum([...FAILURE_KINDS, 'not-checked']).optional(),
  message: text.optional(),
  /** Set where the message says only that the result is wrong, and names no mistake. */
  isUnexplained: z.boolean().optional(),
  /** The arguments of the failing call, as `name = value`. */
  input: z.array(text).max(30).optional(),
  /** Where in the result the first difference lies. */
  place: text.optional(),
  got: text.optional(),
  expected: text.optional(),
  /** The line of the script that threw. */
  line: z.int().positive().optional(),
});

export type TaskStatus = z.infer<typeof taskStatusSchema>;
export type TaskReport = z.infer<typeof taskReportSchema>;
