import * as z from 'zod';
import { isDueDate } from './due';

export const COURSE_VERSION = 1;

/** The longest that SCORM 1.2 allows. Hand-ins and backups carry the title too. */
const MAX_TITLE_LENGTH = 200;

export const LAB_ID = /^[a-z][a-z0-9-]{0,59}$/;
export const LAB_ID_RULE =
  'a lab id is up to 60 lower-case letters, digits and hyphens, and starts with a letter';

const labId = z.string().regex(LAB_ID, LAB_ID_RULE).describe('The name of a folder under labs/.');
const points = z.number().min(0).max(10_000);

const solutions = z
  .enum(['shown', 'after-attempt', 'withheld'])
  .describe("Whether the page offers a task's solution after its last hint.");

const address = z.strictObject({
  url: z.url({ protocol: /^https?$/, error: 'write a whole address, which begins with https://' }),
  sha256: z
    .string()
    .regex(/^[\da-fA-F]{64}$/, 'write the 64 characters that sha256sum prints for the file')
    .describe("The file's SHA-256 checksum, in hexadecimal."),
});

const bundledData = z.strictObject({
  files: z
    .array(z.union([z.string().min(1), address]))
    .min(1)
    .describe('Files or folders, relative to this file, or addresses that are fetched once.'),
  import: z
    .record(z.string(), z.union([z.string(), z.number(), z.boolean()]))
    .default({})
    .describe('How to read them: the options of --import.'),
});

const ownText = z.string().max(20_000);

const ownQuestion = z.strictObject({
  id: z
    .string()
    .regex(/^[a-zA-Z][\w-]{0,59}$/, 'an id is up to 60 letters, digits and hyphens, and starts with a letter')
    .describe('Answers are saved under this, so never change it.'),
  title: z
    .string()
    .max(200)
    .regex(/^.*\S.*$/, 'give the question a title of one line'),
  text: ownText.regex(/\S/, 'write the question').describe('Markdown, with formulas in $…$.'),
});

export const labSettings = z.strictObject({
  id: labId,
  defaults: z.record(z.string(), z.unknown()).default({}).describe('The values that parameters start from.'),
  data: z
    .record(z.string(), bundledData)
    .default({})
    .describe("Files that take the place of the lab's built-in data, by role."),
  points: z
    .strictObject({
      tasks: z.record(z.string(), points).default({}),
      questions: z.record(z.string(), points).default({}),
    })
    .prefault({})
    .describe('What single tasks and questions are worth, by their ids.'),
  opensWith: z
    .string()
    .optional()
    .describe('The case that the page opens with, for a student who has no saved work in this lab.'),
  note: ownText.default('').describe('Stands above the reading. Markdown, with formulas in $…$.'),
  leaveOut: z
    .array(z.string())
    .default([])
    .describe("The ids of the lab's questions that the course does not ask."),
  questions: z.array(ownQuestion).default([]).describe("The course's own questions, which follow the lab's."),
  solutions: solutions.optional(),
  due: z
    .string()
    .refine(
      isDueDate,
      'write a date as 2027-02-15, or with a time as 2027-02-15T17:00 or 2027-02-15T17:00+01:00',
    )
    .optional()
    .describe(
      "When the lab is due. A date alone means the end of that day; without a zone, it is the reader's own.",
    ),
  weight: z
    .number()
    .min(0)
    .optional()
    .describe("The lab's share of the course's total, relative to the other labs' weights."),
});

const unit = z.strictObject({
  title: z.string().min(1),
  description: z.string().default(''),
  labs: z
    .array(z.union([labId.transform((id) => labSettings.parse({ id })), labSettings]))
    .describe('Each lab is its id, or an object with its id and settings.'),
});

export const courseSchema = z
  .strictObject({
    $schema: z.string().optional(),
    version: z.literal(COURSE_VERSION).describe('The version of this format.'),
    title: z.string().min(1).max(MAX_TITLE_LENGTH),
    description: z.string().default('').describe('A sentence or two for the home page.'),
    solutions: solutions.default('shown'),
    points: z
      .strictObject({ task: points.default(1), question: points.default(1) })
      .prefault({})
      .describe('What a task and a question are worth, unless their lab says otherwise.'),
    variants: z
      .boolean()
      .default(false)
      .describe(
        "Adds a question to each lab whose case follows from the student's ID, and whose answer is a number.",
      ),
    notebooks: z
      .boolean()
      .default(false)
      .describe('Lets a student do a lab in Python, and hand in its Jupyter notebook.'),
    embed: z
      .boolean()
      .default(false)
      .describe("Hides the site's own navigation, for labs that are framed in another site's pages."),
    publicRecords: z
      .boolean()
      .default(true)
      .describe(
        'Offers students public measurements, which their browser fetches from another host when they ask.',
      ),
    units: z.array(unit).describe('The labs are numbered in this order.'),
  })
  .meta({ title: 'A Turbulence Lab course' });

export type CourseFile = z.output<typeof courseSchema>;
export type LabSettings = z.output<typeof labSettings>;
export type SolutionPolicy = z.output<typeof solutions>;

/** The content of course.schema.json, from which editors complete and check a course.json. */
export function courseJsonSchema(): object {
  return z.toJSONSchema(courseSchema, { io: 'input', target: 'draft-7' });
}
