import type { LabFile, ParameterValues } from '../../labkit/definition';
import { describeFailure, ScriptError } from '../../labkit/failure';
import { resolveParameters } from '../../labkit/parameters';
import type { Result } from '../../labkit/result';
import type { Step } from '../../labkit/session';
import { Stopped, type Sandbox } from '../sandbox/sandbox';
import { Bench } from './bench';
import { CrashGuard } from './crash-guard';
import type { LabStore, Pin } from './lab-state';
import type { OpenLab } from './open-lab';
import { pinOf } from './pins';

/** A lab that runs in less than this follows a slider as it moves. */
const QUICK_MS = 250;
/** A new sandbox costs about 0.3 s, so an outdated run is cut short only once it has taken longer than this. */
const PATIENCE_MS = 2000;

type Job = (sandbox: Sandbox) => Promise<void>;

/** Runs one job at a time and keeps only the newest of those that wait, so no stale result can come last. */
export class Runner {
  isQuick = false;
  private readonly state: LabStore;
  private readonly bench: Bench;
  private readonly guard: CrashGuard;
  private waiting?: Job;
  private isBusy = false;
  private impatience?: ReturnType<typeof setTimeout>;
  private scriptStartedAt?: number;
  private lastInputs?: string;
  private reference?: { inputs: string; result: Result };

  constructor(private readonly lab: OpenLab) {
    this.state = lab.state;
    this.bench = new Bench(lab.bundle, lab.state);
    this.guard = new CrashGuard(lab.entry.id);
  }

  /** Runs the code in the pane with the present parameters, and checks its tasks. */
  run(): void {
    this.lastInputs = JSON.stringify([this.lab.params, this.lab.code]);
    this.submit((sandbox) => this.runScript(sandbox));
  }

  /** Runs, unless that would only repeat the last run. */
  update(): void {
    if (this.lastInputs !== JSON.stringify([this.lab.params, this.lab.code])) this.run();
  }

  runOnOpening(): void {
    if (!this.guard.wasInterrupted || !this.lab.work.script) return this.run();
    this.submit(async (sandbox) => {
      const { params } = this.lab;
      const halted =
        'This page crashed while your code was running, so the code has not been started again. Look for an array that grows without end, then press Run.';
      this.state.setState({ halted, shown: { result: (await sandbox.run(params)).result, params } });
    });
  }

  stop(): void {
    this.close();
    this.state.setState({ halted: 'Stopped. Press Run to start again.', live: undefined });
  }

  close(): void {
    this.waiting = undefined;
    this.lastInputs = undefined;
    this.bench.stop();
  }

  pause(): void {
    this.state.setState({ live: 'paused' });
  }

  resume(): void {
    this.state.setState({ live: 'playing' });
    if (!this.isBusy) this.submit((sandbox) => this.play(sandbox));
  }

  restart(): void {
    this.submit(async (sandbox) => {
      await sandbox.forget();
      await this.runScript(sandbox);
    });
  }

  /** Shows the first of the presets, with the others pinned beside it. */
  compare([first, ...others]: readonly string[]): void {
    this.lab.choosePreset(first);
    this.submit(async (sandbox) => {
      const pins: Pin[] = [];
      for (const preset of others) {
        const params = resolveParameters(this.lab.bundle.manifest, {}, preset);
        const { result } = await this.guard.watch(this.ownCode, sandbox.run(params, this.ownCode));
        pins.push(pinOf({ result, params }));
      }
      this.state.setState({ pins });
      await this.runScript(sandbox);
    });
  }

  /** The files of one of the shown result's downloads. */
  async download(index: number): Promise<LabFile[]> {
    const sandbox = await this.bench.prepare(this.lab.dataChoice);
    return sandbox.download(index, this.state.getState().shown?.code);
  }

  private get ownCode(): string | undefined {
    return this.lab.work.script?.code;
  }

  private submit(job: Job): void {
    this.waiting = job;
    if (!this.isBusy) return void this.work();
    const startedAt = this.scriptStartedAt;
    if (startedAt === undefined) return;
    clearTimeout(this.impatience);
    const cutShort = (): void => (this.scriptStartedAt === startedAt ? this.bench.stop() : undefined);
    this.impatience = setTimeout(cutShort, startedAt + PATIENCE_MS - performance.now());
  }

  private async work(): Promise<void> {
    this.isBusy = true;
    for (let job = this.waiting; job; job = this.waiting) {
      this.waiting = undefined;
      this.state.setState({ activity: { name: 'Running' }, halted: undefined });
      try {
        const sandbox = await this.bench.prepare(this.lab.dataChoice);
        this.state.setState({ activity: { name: 'Running' } });
        await job(sandbox);
      } catch (error) {
        if (!(error instanceof Stopped))
          this.state.setState({ failure: describeFailure(error), live: undefined });
      }
      this.scriptStartedAt = undefined;
    }
    this.isBusy = false;
    this.state.setState({ activity: undefined });
  }

  private async runScript(sandbox: Sandbox): Promise<void> {
    const [params, code, startedAt] = [this.lab.params, this.ownCode, performance.now()];
    const { live } = this.lab.bundle.manifest;
    // A live lab would lose its flow with the sandbox, so it is never cut short.
    this.scriptStartedAt = live ? undefined : startedAt;
    const needsReference = code !== undefined && !(live && this.state.getState().shown);
    const reference = needsReference ? await this.referenceResult(sandbox, params) : undefined;
    if (reference && !this.state.getState().shown)
      this.state.setState({ shown: { result: reference, params } });

    this.state.setState({ console: [] });
    let step: Step;
    try {
      step = await this.guard.watch(code, sandbox.run(params, code));
    } catch (error) {
      // The checks may well say more than the failure does.
      if (!sandbox.closed) await this.check(sandbox, code);
      throw error;
    }
    this.isQuick = !live && performance.now() - startedAt < QUICK_MS;
    const shown = { result: step.result, params, code, reference: live ? undefined : reference };
    this.state.setState({ shown, failure: undefined, live: step.done ? undefined : this.liveAtStart() });
    await this.check(sandbox, code);
    await this.play(sandbox);
  }

  private async referenceResult(sandbox: Sandbox, params: ParameterValues): Promise<Result | undefined> {
    const inputs = JSON.stringify([params, this.bench.dataKey]);
    try {
      if (this.reference?.inputs !== inputs)
        this.reference = { inputs, result: (await sandbox.run(params)).result };
      return this.reference.result;
    } catch (error) {
      // The student's own code may accept what the reference refuses.
      if (sandbox.closed) throw error;
      return undefined;
    }
  }

  private async check(sandbox: Sandbox, code: string | undefined): Promise<void> {
    if (code === undefined) {
      const untouched = this.lab.entry.tasks.map((task) => ({ task, status: 'untouched' as const }));
      return this.lab.recordChecks(this.lab.bundle.starter, untouched);
    }
    if (this.state.getState().checked?.code === code) return;
    const [seed] = crypto.getRandomValues(new Int32Array(1));
    try {
      this.lab.recordChecks(code, await this.guard.watch(code, sandbox.check(code, seed)));
    } catch (error) {
      // Code that does not load has failed to run as well, and has been told so.
      if (sandbox.closed || !(error instanceof ScriptError)) throw error;
    }
  }

  private liveAtStart(): 'playing' | 'paused' {
    const prefersStill = matchMedia('(prefers-reduced-motion: reduce)').matches;
    return this.state.getState().live ?? (prefersStill ? 'paused' : 'playing');
  }

  private async play(sandbox: Sandbox): Promise<void> {
    while (this.state.getState().live === 'playing' && !this.waiting) {
      const { shown } = this.state.getState();
      // A hidden tab gets no animation frames, which pauses the run and spares the battery.
      const drawn = new Promise(requestAnimationFrame);
      const { result, done } = await this.guard.watch(shown?.code, sandbox.advance(shown?.code));
      this.state.setState({ shown: shown && { ...shown, result }, ...(done && { live: undefined }) });
      await drawn;
    }
  }
}
