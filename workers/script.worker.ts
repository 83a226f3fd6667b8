import type { ProxyMarked } from 'comlink';
import { Session } from '../src/runtime/session';
import type { LabSources } from '../src/lab/sources';
import type { Dataset } from '../src/physics/dataset';
import { serve } from './serve';

let session: Session;

const scriptWorker = {
  /** Events go one way, through a plain port: a busy script could not take in comlink's replies to them. */
  open(sources: LabSources, events: MessagePort): void {
    session = new Session(sources, (event) => events.postMessage(event));
  },

  /** Reached through the worker's own port. A returned proxy would get another, which the page would have to release too. */
  get session(): Session & ProxyMarked {
    return session as Session & ProxyMarked;
  },

  /** Data comes straight from the files worker, so the page never stalls to copy it. */
  async receiveData(port: MessagePort): Promise<void> {
    const { data } = await new Promise<MessageEvent<Record<string, Dataset>>>((resolve) => {
      port.onmessage = resolve;
    });
    port.close();
    session.setData(data);
  },
};

export type ScriptWorker = typeof scriptWorker;

serve(scriptWorker);
