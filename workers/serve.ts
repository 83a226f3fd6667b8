import { expose } from 'comlink';

/** Answers calls to these methods, on the port that the sandbox's frame hands to a new worker. */
export function serve(methods: object): void {
  self.addEventListener('message', ({ ports }) => expose(methods, ports[0]), { once: true });

  // A script that closed the worker would leave every later call without a reply.
  self.close = (): never => {
    throw new Error('A script cannot close its sandbox.');
  };
}
