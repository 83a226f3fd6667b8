import { Worker } from 'node:worker_threads';
import { InputError } from '../common/input-error';
import { failureText, OUT_OF_MEMORY, OWN_SCRIPT, silenceMessage } from '../labkit/failure';
import type { RunOptions } from './run-options';
import type { ThreadMessage } from './run-thread';

const MAX_HEAP_MB = 1024;
/** Typed arrays lie outside the heap, so the process as a whole has a limit too. */
const MAX_RESIDENT_BYTES = 8 * 2 ** 30;
const WATCH_INTERVAL_MS = 100;

/** Runs a lab in a thread of its own, and stops it if it hangs or eats memory. Returns its report. */
export async function superviseRun(id: string, options: RunOptions): Promise<string> {
  const timeout = Number(options.timeout);
  if (!(timeout > 0))
    throw new InputError(`--timeout must be a positive number of seconds, not "${options.timeout}".`);
  const thread = new Worker(new URL(/* @vite-ignore */ './run-thread.js', import.meta.url), {
    workerData: { id, options },
    resourceLimits: { maxOldGenerationSizeMb: MAX_HEAP_MB },
  });
  let watch: NodeJS.Timeout | undefined;
  try {
    return await new Promise<string>((resolve, reject) => {
      const refuse = (message: string): void => reject(new InputError(message));
      let lastProgress = Infinity;
      watch = setInterval(() => {
        if (process.memoryUsage.rss() > MAX_RESIDENT_BYTES) refuse(OUT_OF_MEMORY);
        if (performance.now() - lastProgress > 1000 * timeout)
          refuse(`${silenceMessage(timeout)} --timeout allows longer.`);
      }, WATCH_INTERVAL_MS);
      thread.on('error', (error: NodeJS.ErrnoException) =>
        refuse(error.code === 'ERR_WORKER_OUT_OF_MEMORY' ? OUT_OF_MEMORY : error.message),
      );
      thread.on('exit', () => refuse('The script ended the program before it gave a result.'));
      thread.on('message', (message: ThreadMessage) => {
        if (message.kind === 'progress') lastProgress = performance.now();
        else if (message.kind === 'print') console.error(message.text);
        else if (message.kind === 'report') resolve(message.text);
        else {
          const { file } = message.failure;
          refuse(
            failureText({
              ...message.failure,
              file: file === OWN_SCRIPT ? options.script : file && `labs/${file}`,
            }),
          );
        }
      });
    });
  } finally {
    clearInterval(watch);
    void thread.terminate();
  }
}
