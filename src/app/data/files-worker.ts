import { proxy, transfer, wrap, type Remote } from 'comlink';
import type { FilesWorker } from '../../../workers/files.worker';
import type { LabFile } from '../../common/file-content';
import type { ReadReport, ReadRequest } from '../../formats/data-cache';
import type { InputFile } from '../../formats/reader';

let remote: Remote<FilesWorker> | undefined;

function filesWorker(): Remote<FilesWorker> {
  remote ??= wrap<FilesWorker>(
    new Worker(new URL('../../../workers/files.worker.ts', import.meta.url), { type: 'module' }),
  );
  return remote;
}

/** Reads files off the page's thread. Aborting rejects at once, and tells the worker to give up. */
export function readFiles(
  request: ReadRequest,
  signal: AbortSignal,
  onProgress: (fraction: number) => void,
): Promise<ReadReport> {
  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    const abort = (): void => {
      void filesWorker().cache.cancel(request.key);
      reject(signal.reason as Error);
    };
    signal.addEventListener('abort', abort);
    const report = (fraction: number): void => (signal.aborted ? undefined : onProgress(fraction));
    filesWorker()
      .cache.read(request, proxy(report))
      .finally(() => signal.removeEventListener('abort', abort))
      .then(resolve, reject);
  });
}

/** Posts data sets, by role, to the other end of the port. */
export async function sendData(requests: Record<string, ReadRequest>, port: MessagePort): Promise<void> {
  // A lab without files need not start the worker.
  if (Object.keys(requests).length === 0) port.postMessage({});
  else await filesWorker().cache.send(requests, transfer(port, [port]));
}

/** The files that a lab describes, as bytes. */
export function encodeFiles(files: LabFile[]): Promise<InputFile[]> {
  return Promise.all(files.map((file) => filesWorker().encode(file)));
}
