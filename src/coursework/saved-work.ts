import * as z from 'zod';
import { taskStatusSchema } from '../labkit/task-report';
import { readVersioned } from './versioned';

export const WORK_VERSION = 1;

const workSchema = z.object({
  version: z.literal(WORK_VERSION),
  /** Absent while the student has left the starter as it is. */
  script: z
    .object({ code: z.string(), /** The starter that it was written from. */ starter: z.string() })
    .optional(),
  /** The parameters that the student has set. Each is checked against the lab when it is used. */
  params: z.record(z.string(), z.unknown()),
  answers: z.record(z.string(), z.string()),
  tasks: z.record(z.string(), z.object({ status: taskStatusSchema, hintsOpened: z.int().min(0) })),
  /** The files that the student has set aside here in favour of the built-in data. */
  declinedData: z.string().optional(),
  /** Milliseconds since 1970. */
  savedAt: z.number(),
});

/** All that a student has done in one lab. */
export type SavedWork = z.infer<typeof workSchema>;
export type TaskProgress = SavedWork['tasks'][string];

export const UNTOUCHED_TASK: TaskProgress = { status: 'untouched', hintsOpened: 0 };

export function emptyWork(): SavedWork {
  return { version: WORK_VERSION, params: {}, answers: {}, tasks: {}, savedAt: 0 };
}

export function readSavedWork(stored: unknown): SavedWork {
  return readVersioned(stored, workSchema, WORK_VERSION, 'The saved work');
}
