import * as z from 'zod';
import { InputError } from '../../common/input-error';
import { walkArchives, type ArchiveRules } from '../../formats/files/archives';
import { firstBytes, type Bytes, type ByteSource } from '../../formats/files/bytes';
import { decodeText } from '../../formats/files/encoding';
import type { InputFile } from '../../formats/files/reader';
import { taskReportSchema } from '../../runtime/check/task-report';
import { blobSchema, byName } from '../fields';
import { parseFile, readFile, requireSize, writeFile } from '../file-format';
import { fingerprint } from '../fingerprint';
import { HAND_IN, NOTEBOOK_HAND_IN, type HandedLab } from '../hand-in';
import { isNotebook, parseNotebook } from '../notebook/read-notebook';
import { readVersioned } from '../versioned';

const SUBMISSION_VERSION = 3;
/** The most files in a platform's zip, and in a student's own zip within it. No deeper zip is opened. */
const MAX_ZIP_MEMBERS = [10_000, 100];
const SYSTEM_FILE = /(^|\/)(\._[^/]*|\.DS_Store|Thumbs\.db|desktop\.ini)$/i;
/** Jupyter keeps an older copy of each notebook in this folder. */
const CHECKPOINT = /(^|\/)\.ipynb_checkpoints\//;

const submissionSchema = z.object({
  version: z.literal([1, 2, SUBMISSION_VERSION]),
  /** A hash of the file's name and content, so that a file given twice is kept once. */
  key: z.string(),
  /** The file's name, or its path in an archive, where a learning platform records the true sender. */
  file: z.string(),
  /** The time of the drop, by the marker's clock. This field and `expected` were added in format 2. */
  receivedAt: z.number().optional(),
  /** The marker has removed the file, and can put it back. This field was added in format 3. */
  isRemoved: z.boolean().optional(),
  /** The reason why the file cannot be read. */
  problem: z.string().optional(),
  /** The hand-in without its figures and a notebook's results, which would fill the memory. They are read from `original` when needed. */
  handIn: NOTEBOOK_HAND_IN.schema.optional(),
  original: blobSchema.optional(),
  /** The instructor's own checks, by lab. `basis` names the lab's code and the seed that they were made with, and `expected` is the answer to the student's own case. */
  checked: byName(
    z.object({ basis: z.string(), reports: z.array(taskReportSchema), expected: z.number().optional() }),
  ),
});

/** One file that was given for marking. */
export type Submission = z.infer<typeof submissionSchema>;

export function readSubmission(stored: unknown): Submission {
  return readVersioned(stored, submissionSchema, SUBMISSION_VERSION, 'A stored hand-in');
}

/** A submitted lab with its figures, pins and recorded results, which only the stored file holds. */
export async function wholeLab({ file, original }: Submission, handed: HandedLab): Promise<HandedLab> {
  try {
    const format = handed.notebook ? NOTEBOOK_HAND_IN : HAND_IN;
    const { labs } = await readFile(format, { name: file, blob: original ?? new Blob() });
    return labs.find(({ lab }) => lab === handed.lab) ?? handed;
  } catch {
    return { ...handed, problem: 'The browser has lost the file. Remove it, and drop it again.' };
  }
}

export function withRemoval(submission: Submission, isRemoved: boolean): Submission {
  return { ...submission, version: SUBMISSION_VERSION, isRemoved };
}

/** Whether a file is one that an operating system or Jupyter leaves in folders and archives, and is not a hand-in. */
export function isSystemFile({ file, handIn }: Submission): boolean {
  return !handIn && (SYSTEM_FILE.test(file) || CHECKPOINT.test(file));
}

function refused(file: string, error: unknown): Submission {
  const problem = error instanceof InputError ? error.message : `${file} is damaged, and cannot be read.`;
  return { version: SUBMISSION_VERSION, key: fingerprint(problem), file, problem, checked: {} };
}

function withoutBulk({ notebook, ...lab }: HandedLab): HandedLab {
  const light = { ...lab, figures: [], reports: [], pins: undefined, answerFigures: undefined };
  if (!notebook) return light;
  const tasks = Object.entries(notebook.tasks).map(([task, { results, ...rest }]) => [task, rest] as const);
  return { ...light, notebook: { ...notebook, tasks: Object.fromEntries(tasks) } };
}

function accepted(name: string, text: string, rules: { notebooks?: boolean }): Submission {
  if (CHECKPOINT.test(name)) throw new InputError(`${name} is one of Jupyter’s checkpoints.`);
  const notebook = isNotebook(name, text) ? parseNotebook(name, text, rules) : undefined;
  const whole = notebook ?? parseFile(HAND_IN, name, text);
  const handIn = { ...whole, labs: whole.labs.map(withoutBulk) };
  const key = fingerprint(name) + fingerprint(text);
  return {
    version: SUBMISSION_VERSION,
    key,
    file: name,
    receivedAt: Date.now(),
    handIn,
    original: notebook ? writeFile(NOTEBOOK_HAND_IN, notebook, `It is ${name}.`) : new Blob([text]),
    checked: {},
  };
}

async function bytesWithinLimit({ name, size, chunks }: ByteSource): Promise<Bytes> {
  requireSize(HAND_IN, name, size);
  return firstBytes(chunks(), HAND_IN.maxBytes + 1);
}

const PLATFORM_ZIPS: ArchiveRules = {
  // A word processor's file is a zip too, but its parts are of no interest.
  mayBeArchive: (name, depth) => /\.zip$/i.test(name) && depth < MAX_ZIP_MEMBERS.length,
  unpack: async (source) => ({ name: source.name, blob: new Blob([await bytesWithinLimit(source)]) }),
  choose(archive, members, depth) {
    if (members.length > MAX_ZIP_MEMBERS[depth])
      throw new InputError(
        `${archive} holds more than ${MAX_ZIP_MEMBERS[depth]} files. Unpack it, and choose among them.`,
      );
    const folder = depth === 0 ? '' : `${archive}/`;
    return members.map((member) => ({ ...member, name: folder + member.path.replace(/^(\.?\/)+/, '') }));
  },
};

/** The hand-ins among these files and in their zips, one at a time. A bad file is yielded with its problem. */
export async function* openSubmissions(
  files: InputFile[],
  rules: { notebooks?: boolean } = {},
): AsyncGenerator<Submission> {
  for await (const source of walkArchives(files, PLATFORM_ZIPS))
    yield source.fault
      ? refused(source.name, source.fault)
      : await bytesWithinLimit(source)
          .then((bytes) => accepted(source.name, decodeText(bytes), rules))
          .catch((error: unknown) => refused(source.name, error));
}
