import * as z from 'zod';
import { InputError } from '../common/input-error';
import { taskStatusSchema } from '../runtime/check/task-report';
import {
  answersSchema,
  byName,
  codeSchema,
  MAX_ANSWER_LENGTH,
  MAX_CODE_LENGTH,
  MAX_STORED_PINS,
  nameSchema,
  paramsSchema,
  pictureSchema,
  pinnedRunSchema,
  proseSchema,
  timeSchema,
} from './fields';
import { readVersioned } from './versioned';

/** Formats 2 and 3 add only optional fields and occasions for a version, so older work needs only its number raised. */
const WORK_VERSION = 3;
const MAX_VERSIONS = 200;

const draftSchema = z.object({
  /** Absent while the student has left the starter as it is. */
  script: z
    .object({ code: codeSchema, /** The starter that it was written from. */ starter: codeSchema })
    .optional(),
  /** The parameters that the student has set. */
  params: paramsSchema,
  answers: answersSchema,
});

const earlierSchema = draftSchema.extend({
  /** Since format 3, like the fields after `before`. */
  id: nameSchema.optional(),
  keptAt: timeSchema,
  /** The action that was about to replace this version. */
  before: z.enum([
    'editing',
    'reset',
    'restore',
    'link',
    'new-starter',
    'other-tab',
    'other-device',
    'platform',
    'going-back',
    'answer',
    'code',
    'under-link',
  ]),
  /** How many characters were about to be overwritten. */
  lost: z.int().min(0).optional(),
  /** Set if the code is a shared link's, with the student's edits. */
  isFromLink: z.boolean().optional(),
  /** Set until the student has been told that another tab or device displaced this version. */
  isUnseen: z.boolean().optional(),
});

const scaleSchema = z.enum(['linear', 'log']).optional();
const rangeSchema = z.tuple([z.number(), z.number()]).optional();

/** What the reader has done to one figure. */
export const figureViewSchema = z.object({
  frame: z.int().min(0).optional(),
  /** The labels of the series that are hidden. */
  hidden: z.array(proseSchema).max(200).optional(),
  scales: z.object({ x: scaleSchema, y: scaleSchema }).optional(),
  /** It lasts for as long as the figure's axes have this `key`. */
  zoom: z.object({ key: proseSchema, x: rangeSchema, y: rangeSchema }).optional(),
  /** The view of a box: its angles in degrees, and its magnification. */
  camera: z
    .object({ azimuth: z.number(), elevation: z.number().min(0).max(90), zoom: z.number().min(0.1).max(10) })
    .optional(),
});

/** Figures as JSON, cut down to their thinned curves. */
const curvesSchema = z.string().max(2_000_000);

/** What this device last agreed on with a learning platform, about the code or about one answer. */
const agreedSchema = z.object({
  /** The fingerprint of the text here, the device that wrote that text, and the number of the revision. */
  text: nameSchema,
  by: nameSchema,
  revision: z.int().min(0),
  /** The latest revision that has been merged from each device. */
  seen: byName(z.int().min(0)),
});

export const workSchema = draftSchema.extend({
  version: z.literal([1, 2, WORK_VERSION]).transform(() => WORK_VERSION),
  tasks: byName(z.object({ status: taskStatusSchema, hintsOpened: z.int().min(0) })),
  /** The files that the student has set aside here in favour of the built-in data. */
  declinedData: z.string().max(2000).optional(),
  pins: z
    .array(pinnedRunSchema.extend({ id: nameSchema, curves: curvesSchema }))
    .max(MAX_STORED_PINS)
    .optional(),
  /** The figures that answers hold, by the ids that they name. */
  answerFigures: byName(pictureSchema).optional(),
  /** The figures that were plotted in the console. Since format 3, like the next three fields. */
  plots: z
    .array(z.object({ id: nameSchema, title: proseSchema, description: proseSchema, curves: curvesSchema }))
    .max(MAX_STORED_PINS)
    .optional(),
  /** By the figure's id. */
  figureViews: byName(figureViewSchema).optional(),
  /** When the last hand-in was saved, and the fingerprint of its code and answers. */
  handedIn: z.object({ at: timeSchema, writing: nameSchema }).optional(),
  /** Under SCORM, the name that this device signs with, and what it has agreed on for each part. */
  platform: z.object({ device: nameSchema, parts: byName(agreedSchema) }).optional(),
  /** The one that was added last comes first. */
  earlier: z.array(earlierSchema).max(MAX_VERSIONS),
  savedAt: timeSchema,
});

/** What a student writes and sets in one lab. */
export type Draft = z.infer<typeof draftSchema>;
export type EarlierVersion = z.infer<typeof earlierSchema>;
/** All that a student has done in one lab. */
export type SavedWork = z.infer<typeof workSchema>;
export type StoredPin = NonNullable<SavedWork['pins']>[number];
export type StoredPlot = NonNullable<SavedWork['plots']>[number];
export type FigureView = z.infer<typeof figureViewSchema>;
export type Agreed = z.infer<typeof agreedSchema>;
export type TaskProgress = SavedWork['tasks'][string];

export const UNTOUCHED_TASK: TaskProgress = { status: 'untouched', hintsOpened: 0 };

export function emptyWork(): SavedWork {
  return { version: WORK_VERSION, params: {}, answers: {}, tasks: {}, earlier: [], savedAt: 0 };
}

export function readSavedWork(stored: unknown, what = 'The saved work'): SavedWork {
  return readVersioned(stored, workSchema, WORK_VERSION, what);
}

/** Whether there is any code or answer of the student's own. */
export function hasWriting({ script, answers }: Draft): boolean {
  return script !== undefined || Object.values(answers).some((answer) => answer.trim());
}

/** What in a draft is too long to be stored, if anything. */
export function lengthProblem({ script, answers }: Draft): string | undefined {
  const over = (limit: number): string => `is longer than ${limit.toLocaleString('en-US')} characters`;
  if (script && script.code.length > MAX_CODE_LENGTH) return `The code ${over(MAX_CODE_LENGTH)}.`;
  const isLong = Object.values(answers).some((answer) => answer.length > MAX_ANSWER_LENGTH);
  return isLong ? `An answer ${over(MAX_ANSWER_LENGTH)}.` : undefined;
}

/** Refuses a draft that could not be read back. `place` names its lab. */
export function requireWithinLimits(draft: Draft, place: string): void {
  const problem = lengthProblem(draft);
  if (problem) throw new InputError(`${place}: ${problem} Shorten it.`);
}
