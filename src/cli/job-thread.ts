// The thread that `run` and `check` work in, so that code that never ends can be stopped.
import { parentPort, workerData } from 'node:worker_threads';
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
  onProgress(place) {
    if (place === undefined && performance.now() - lastProgress < PROGRESS_INTERVAL_MS) return;
    lastProgress = performance.now();
    send({ kind: 'progress', place });
  },
  onWait() {
    lastProgress = -Infinity;
    send({ kind: 'wait' });
  },
};

try {
  const text = await (job.command === 'run'
    ? runCommand(job.lab, job.options, listener)
    : (await import('./check-command')).checkCommand(job.labs, job.options, listener));
  send({ kind: 'done', text });
} catch (error) {
  send({ kind: 'failure', text: errorText(error, job.command === 'run' ? job.options.script : undefined) });
}
