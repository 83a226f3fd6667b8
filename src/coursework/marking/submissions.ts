import * as z from 'zod';
import { InputError } from '../../common/input-error';
import { bytesOf, hasSignature, type Bytes } from '../../formats/files/bytes';
import type { InputFile } from '../../formats/files/reader';
import { damagedArchive, zipMembers, type ZipMember } from '../../formats/files/zip';
import { taskReportSchema } from '../../runtime/check/task-report';
import { blobSchema, byName } from '../fields';
import { parseFile, requireSize } from '../file-format';
import { fingerprint } from '../fingerprint';
import { HAND_IN } from '../hand-in';
import { inflate } from '../inflate';
import { readVersioned } from '../versioned';

const SUBMISSION_VERSION = 2;
/** A platform's zip, and in it a student's own. */
const MAX_ZIP_DEPTH = 2;
const MAX_ZIP_MEMBERS = [10_000, 100];
/** Each read of a Blob waits on another process of the browser, so a few go on at once. */
const MEMBERS_AHEAD = 4;
const SYSTEM_FILE = /(^|\/)(\._[^/]*|\.DS_Store|Thumbs\.db|desktop\.ini)$/i;

const submissionSchema = z.object({
  version: z.literal([1, SUBMISSION_VERSION]),
  /** The same for the same file given twice. */
  key: z.string(),
  /** Its name, or its path in an archive. A learning platform puts the true sender there. */
  file: z.string(),
  /** When it was dropped, by the marker's clock. Since format 2, as is `expected`. */
  receivedAt: z.number().optional(),
  /** Why it cannot be read. */
  problem: z.string().optional(),
  /** Without its figures: a class's would fill the memory. They are read from `original` when wanted. */
  handIn: HAND_IN.schema.optional(),
  original: blobSchema.optional(),
  /** The instructor's own checks, by lab. `basis` names the lab's code and the seed that they were made with, and `expected` is the answer to the student's own case. */
  checked: byName(
    z.object({ basis: z.string(), reports: z.array(taskReportSchema), expected: z.number().optional() }),
  ),
});

/** One file that was given for marking. */
export type Submission = z.infer<typeof submissionSchema>;

type Content = Blob | Bytes;

export function readSubmission(stored: unknown): Submission {
  return readVersioned(stored, submissionSchema, SUBMISSION_VERSION, 'A stored hand-in');
}

/** What an operating system leaves in folders and archives, and that has turned out to be no hand-in. */
export function isSystemFile({ file, handIn }: Submission): boolean {
  return !handIn && SYSTEM_FILE.test(file);
}

function refused(file: string, error: unknown): Submission {
  const problem = error instanceof InputError ? error.message : `${file} is damaged, and cannot be read.`;
  return { version: SUBMISSION_VERSION, key: fingerprint(problem), file, problem, checked: {} };
}

async function accepted(name: string, content: Content): Promise<Submission> {
  if (content instanceof Blob) requireSize(HAND_IN, name, content.size);
  const text = content instanceof Blob ? await content.text() : new TextDecoder().decode(content);
  const whole = parseFile(HAND_IN, name, text);
  const handIn = {
    ...whole,
    labs: whole.labs.map((lab) => ({
      ...lab,
      figures: [],
      reports: [],
      pins: undefined,
      answerFigures: undefined,
    })),
  };
  const key = fingerprint(name) + fingerprint(text);
  return {
    version: SUBMISSION_VERSION,
    key,
    file: name,
    receivedAt: Date.now(),
    handIn,
    original: new Blob([text]),
    checked: {},
  };
}

async function unzipped(name: string, { size, deflated, packed }: ZipMember): Promise<Content> {
  requireSize(HAND_IN, name, size);
  const blob = await packed();
  requireSize(HAND_IN, name, blob.size);
  const content = deflated ? await inflate(blob, size) : blob;
  if ((content instanceof Blob ? content.size : content.length) !== size) throw damagedArchive(name);
  return content;
}

async function* open(
  name: string,
  reading: Content | Promise<Content>,
  depth: number,
): AsyncGenerator<Submission> {
  try {
    const content = await reading;
    // A word processor's file is a zip too, but its parts are of no interest.
    const mayBeZip = /\.zip$/i.test(name) && depth < MAX_ZIP_DEPTH;
    const file = mayBeZip && { name, blob: content instanceof Blob ? content : new Blob([content]) };
    if (!file || !hasSignature(await bytesOf(file, 0, 2), 'PK')) {
      yield await accepted(name, content);
      return;
    }
    const members = await zipMembers(file);
    if (members.length === 0) throw new InputError(`${name} is an empty archive.`);
    if (members.length > MAX_ZIP_MEMBERS[depth])
      throw new InputError(
        `${name} holds more than ${MAX_ZIP_MEMBERS[depth]} files. Unpack it, and choose among them.`,
      );
    const begun: [path: string, reading: Promise<Content>][] = [];
    for (const member of members) {
      const inside = member.path.replace(/^(\.?\/)+/, '');
      const path = depth === 0 ? inside : `${name}/${inside}`;
      const reading = unzipped(path, member);
      // A fault is reported in its turn.
      reading.catch(() => undefined);
      begun.push([path, reading]);
      const waiting = member === members.at(-1) ? 0 : MEMBERS_AHEAD;
      for (const next of begun.splice(0, begun.length - waiting)) yield* open(...next, depth + 1);
    }
  } catch (error) {
    yield refused(name, error);
  }
}

/** The hand-ins among these files and in their zips, one at a time. A bad file is yielded with its problem. */
export async function* openSubmissions(files: InputFile[]): AsyncGenerator<Submission> {
  for (const { name, blob } of files) yield* open(name, blob, 0);
}

/** Where a platform has put its own name for the sender: before the file's name, or else as its folder. */
const SENDERS = [
  /(?:^|\/)[^/]*?_([^_/]+)_attempt_\d{4}(?:-\d\d){5}/, // Blackboard
  /(?:^|\/)[^/_]+_(?:LATE_)?(\d+)_\d+_[^/]*(?:\/|$)/, // Canvas
  /(?:^|\/)(\d+)-\d+ - /, // Brightspace
  /(?:^|\/)([^/]*_\d+)_assignsubmission_/, // Moodle
];

/** What tells one sender's files from another's in a platform's zip. Empty for a loose file. */
export function senderOf({ file }: Submission): string {
  // The platform's part of a path comes first; a student may have chosen all that follows.
  const found = SENDERS.map((pattern) => pattern.exec(file)).filter((match) => match !== null);
  const end = (match: RegExpExecArray): number => match.index + match[0].indexOf(match[1]) + match[1].length;
  const [first] = found.sort((a, b) => end(a) - end(b));
  const folder = file.slice(0, Math.max(0, file.lastIndexOf('/')));
  return first ? file.slice(0, first.index + 1).replace(/[^/]*$/, '') + first[1] : folder;
}
