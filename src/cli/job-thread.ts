// The thread that `run` and `check` work in, so that code that never ends can be stopped.
import { parentPort, workerData } from 'node:worker_threads';
import { describeFailure } from '../runtime/load/failure';
import { errorText } from './error-text';
import type { Job, JobListener, ThreadMessage } from './job';
import { runCommand } from './run-command';

const PROGRESS_INTERVAL_MS = 200;

const job = workerData as Job;
const send = (message: ThreadMessage): void => parentPort?.postMessage(message);
let lastProgress = -Infinity;

const listener: JobListener = {
  onPrint: (text) => send({ kind: 'print', text }),
  onReport: (text) => send({ kind: 'report', text }),
  onPartial: (text) => send({ kind: 'partial', text }),
  onProgress(place) {
    if (place === undefined && performance.now() - lastProgress < PROGRESS_INTERVAL_MS) return;
    lastProgress = performance.now();
    send({ kind: 'progress', place });
  },
  onRead() {
    lastProgress = -Infinity;
    send({ kind: 'read' });
  },
  onWait() {
    lastProgress = -Infinity;
    send({ kind: 'wait' });
  },
};

async function work(): Promise<string> {
  if (job.command === 'run') return runCommand(job.lab, job.options, listener);
  const { notebook } = job.options;
  if (notebook !== undefined)
    return (await import('./check-notebook-command')).checkNotebookCommand(
      job.labs,
      notebook,
      job.options,
      listener,
    );
  if (job.options.script === undefined)
    return (await import('./check-command')).checkCommand(job.labs, job.options, listener);
  return (await import('./check-script-command')).checkScriptCommand(
    job.labs,
    job.options.script,
    job.options,
    listener,
  );
}

try {
  send({ kind: 'done', text: await work() });
} catch (error) {
  const { kind } = describeFailure(error);
  send({ kind: kind === 'out-of-memory' ? kind : 'failure', text: errorText(error, job.options.script) });
}
