import type { RunOptions } from './run-options';

export interface CheckOptions {
  course?: string;
  /** A student's script, to check in place of the course. */
  script?: string;
  /** A student's notebook, likewise. */
  notebook?: string;
  json?: boolean;
  timeout: string;
}

/** Work that runs a lab's code, and so is done in a thread that can be stopped. */
export type Job =
  | { command: 'run'; lab: string; options: RunOptions }
  | { command: 'check'; labs: string[]; options: CheckOptions };

export const REASON = '<reason>';

export interface JobListener {
  /** A line for standard error, such as a script prints. */
  onPrint: (text: string) => void;
  /** A line of the report, ahead of its end. */
  onReport: (text: string) => void;
  /** The report so far, to print if the job has to be stopped. `REASON` in it stands for why. */
  onPartial: (text: string) => void;
  /** Code has started, or shown that it is still getting on. `place` names it from here on. */
  onProgress: (place?: string) => void;
  /** Data files are being read. That too must end within the timeout, and no script is to blame if it fails. */
  onRead: () => void;
  /** Files are being written, which may take as long as it takes. */
  onWait: () => void;
}

export type ThreadMessage =
  | { kind: 'print' | 'report' | 'partial' | 'done' | 'failure' | 'out-of-memory'; text: string }
  | { kind: 'progress'; place?: string }
  | { kind: 'read' }
  | { kind: 'wait' };
