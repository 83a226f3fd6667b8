import { releaseProxy, wrap, type Remote } from 'comlink';

/** No network, no storage, and no access to the page: all that is left is to compute. */
const POLICY = "default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval' blob:; worker-src blob:";

// For each message the frame starts a worker and hands it one port. On the other it echoes, to show that its
// process lives, until it is told to end the worker.
const FRAME_SCRIPT = `
  let address;
  addEventListener('message', ({ source, data, ports: [workerPort, pulsePort] }) => {
    if (source !== parent) return;
    address ??= URL.createObjectURL(new Blob([data], { type: 'text/javascript' }));
    const worker = new Worker(address);
    worker.postMessage(null, [workerPort]);
    pulsePort.onmessage = ({ data }) => (data === 'end' ? (worker.terminate(), pulsePort.close()) : pulsePort.postMessage(null));
  });`;

export interface FrameWorker<Methods> {
  remote: Remote<Methods>;
  /** Answers every message for as long as the frame's process lives. */
  pulse: MessagePort;
  end: () => void;
}

/** A sandboxed frame. Its workers share nothing: it has no storage, and runs no script's code itself. */
export class Frame<Methods> {
  private readonly element = document.createElement('iframe');
  /** The worker's code, once the frame has loaded. */
  private readonly source: Promise<string>;
  private hasSource = false;

  /** `code` is that of its workers, which have these methods. */
  constructor(code: Promise<{ default: string }>) {
    const { element } = this;
    element.sandbox.add('allow-scripts');
    element.hidden = true;
    element.title = 'Sandbox for scripts';
    element.srcdoc = `<meta http-equiv="Content-Security-Policy" content="${POLICY}"><script>${FRAME_SCRIPT}</script>`;
    const loaded = new Promise((resolve) => element.addEventListener('load', resolve, { once: true }));
    document.body.append(element);
    this.source = Promise.all([code, loaded]).then(([module]) => module.default);
  }

  /** Messages to its ports wait until the worker is up. */
  startWorker(onError: (error: unknown) => void): FrameWorker<Methods> {
    const [worker, pulse] = [new MessageChannel(), new MessageChannel()];
    const remote = wrap<Methods>(worker.port1);
    this.source
      .then((source) => {
        this.element.contentWindow?.postMessage(this.hasSource ? '' : source, '*', [
          worker.port2,
          pulse.port2,
        ]);
        this.hasSource = true;
      })
      .catch(onError);
    const end = (): void => {
      // Comlink would keep for ever the calls that now get no reply, and with them all that their callers hold.
      remote[releaseProxy]();
      pulse.port1.postMessage('end');
      worker.port1.close();
      pulse.port1.close();
    };
    return { remote, pulse: pulse.port1, end };
  }

  /** Ends even a busy loop at once, which ending its worker does not. */
  remove(): void {
    this.element.remove();
  }
}
