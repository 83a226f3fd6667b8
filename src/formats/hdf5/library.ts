import type h5wasm from 'h5wasm';
import { messageOf } from '../../common/input-error';

export type Hdf5Module = Awaited<typeof h5wasm.ready>;

export interface Hdf5Library {
  File: typeof h5wasm.File;
  module: Hdf5Module;
  /** A new path in the library's own file system, which lies in memory. */
  scratchPath: () => string;
}

let loading: Promise<Hdf5Library> | undefined;

async function load(): Promise<Hdf5Library> {
  // The browser's build needs nothing of the browser, so it serves Node as well.
  const { File, ready } = await import('h5wasm');
  const module = await ready;
  // Otherwise a failed call prints a stack of errors, and returns as if all were well.
  module.activate_throwing_error_handler();
  let count = 0;
  return { File, module, scratchPath: () => `/tmp/${count++}.h5` };
}

/** h5wasm, compiled on first use. */
export function hdf5Library(): Promise<Hdf5Library> {
  loading ??= load().catch((error: unknown) => {
    loading = undefined;
    throw error;
  });
  return loading;
}

/** The cause of one of the library's errors: the last and deepest entry of its long report. */
export function causeOf(error: unknown): string {
  const report = messageOf(error);
  return ([...report.matchAll(/\(\): (.*)/g)].at(-1)?.[1] ?? report).slice(0, 120);
}
