// The thread that `turbulence-lab run` works in, so that a script that never ends can be stopped.
import { parentPort, workerData } from 'node:worker_threads';
import { describeFailure, type Failure } from '../labkit/failure';
import { runCommand } from './run-command';
import type { RunOptions } from './run-options';

export type ThreadMessage =
  | { kind: 'print'; text: string }
  | { kind: 'progress' }
  | { kind: 'report'; text: string }
  | { kind: 'failure'; failure: Failure };

const PROGRESS_INTERVAL_MS = 200;

const { id, options } = workerData as { id: string; options: RunOptions };
const send = (message: ThreadMessage): void => parentPort?.postMessage(message);
let lastProgress = -Infinity;

try {
  const text = await runCommand(id, options, {
    onPrint: (line) => send({ kind: 'print', text: line.text }),
    onProgress: () => {
      if (performance.now() - lastProgress < PROGRESS_INTERVAL_MS) return;
      lastProgress = performance.now();
      send({ kind: 'progress' });
    },
  });
  send({ kind: 'report', text });
} catch (error) {
  send({ kind: 'failure', failure: describeFailure(error) });
}
