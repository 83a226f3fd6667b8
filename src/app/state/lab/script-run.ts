import { freshSeed } from '../../../common/seed';
import type { ParameterValues } from '../../../lab/definition';
import { describeFailure, ScriptError } from '../../../runtime/load/failure';
import type { Result } from '../../../runtime/run/result';
import type { Step } from '../../../runtime/session';
import type { ConsoleLine } from '../../../runtime/load/script-console';
import type { LabState } from './lab-state';
import type { Sandbox } from '../../services/sandbox/sandbox';
import { Stopped } from '../../services/sandbox/watched-worker';
import type { LabSandbox } from './lab-sandbox';
import type { CrashGuard } from '../../services/storage/crash-guard';
import type { LabWork } from './lab-work';

/** A lab that runs in less than this follows a slider as it moves. */
const QUICK_MS = 250;
/** The first run compiles the lab too, so it may take longer. */
const QUICK_FIRST_MS = 1000;

/** The steps of showing the code in the pane: the reference behind it, its own result, and its checks. */
export class ScriptRun {
  isQuick = false;
  /** Code that the student says is only slow, and whose loops are therefore not watched. */
  trusted?: string;
  private reference?: { inputs: string; result: Result };
  private guarded?: { code: string; sent: string };

  constructor(
    private readonly lab: LabWork,
    private readonly labSandbox: LabSandbox,
    private readonly guard: CrashGuard,
  ) {}

  /** The student's code as the sandbox is given it. */
  async sendable(code: string | undefined): Promise<string | undefined> {
    if (code === undefined || code === this.trusted) return code;
    if (this.guarded?.code !== code)
      this.guarded = { code, sent: (await import('./own-code')).guardLoops(code) };
    return this.guarded.sent;
  }

  /** Runs to the end, or a live lab to its first output. */
  async show(sandbox: Sandbox): Promise<void> {
    const { state, params, ownCode: code, bundle } = this.lab;
    const { live } = bundle.manifest;
    const { dataKey } = this.labSandbox;
    const quickUntil = performance.now() + (state.getState().shown ? QUICK_MS : QUICK_FIRST_MS);
    const needsReference = code !== undefined && !(live && state.getState().shown);
    const reference = needsReference ? await this.referenceResult(sandbox, params) : undefined;
    if (reference && !state.getState().shown) state.setState({ shown: { result: reference, params } });

    const ran = await this.diagnose(code);
    this.clearConsole('run');
    let step: Step;
    try {
      step = await this.guard.watch(code, sandbox.run(params, await this.sendable(code)));
    } catch (error) {
      if (error instanceof Stopped || !ran) throw error;
      const failure = (await import('./own-code')).explainFailure(describeFailure(error), ran.advice);
      state.setState({ failure, ran, live: undefined });
      const hangs = failure.isEndless || sandbox.closed;
      if (hangs) this.guard.noteHang();
      // The checks may well say more than the failure does.
      return this.check(sandbox, ran, hangs);
    }
    this.isQuick = !live && performance.now() < quickUntil;
    const shown = { result: step.result, params, code, dataKey, reference: live ? undefined : reference };
    state.setState({ shown, ran, failure: undefined, live: step.done ? undefined : this.liveAtStart() });
    await this.check(sandbox, ran);
  }

  /** Shows a live lab's next output. */
  async advance(sandbox: Sandbox): Promise<void> {
    const { state } = this.lab;
    const { shown } = state.getState();
    // A hidden tab gets no animation frames, which pauses the run and spares the battery.
    const drawn = new Promise(requestAnimationFrame);
    const { result, done } = await this.guard.watch(
      shown?.code,
      sandbox.advance(await this.sendable(shown?.code)),
    );
    state.setState({ shown: shown && { ...shown, result }, ...(done && { live: undefined }) });
    await drawn;
  }

  private async diagnose(code: string | undefined): Promise<LabState['ran']> {
    const { ran } = this.lab.state.getState();
    if (code === undefined) return undefined;
    return ran?.code === code ? ran : { code, advice: (await import('./own-code')).adviceOn(code) };
  }

  private clearConsole(source: ConsoleLine['source']): void {
    const { console } = this.lab.state.getState();
    if (console.some((line) => line.source === source))
      this.lab.state.setState({ console: console.filter((line) => line.source !== source) });
  }

  private async referenceResult(sandbox: Sandbox, params: ParameterValues): Promise<Result | undefined> {
    const inputs = JSON.stringify([params, this.labSandbox.dataKey]);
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

  /** Code that `hangs` is not watched again, which would wipe the note that says so. */
  private async check(sandbox: Sandbox, ran: LabState['ran'], hangs = false): Promise<void> {
    const { lab } = this;
    const { checked } = lab.state.getState();
    // A backup or another tab may have brought other verdicts for the same code.
    if (checked?.code === (ran?.code ?? lab.bundle.starter)) return lab.recordVerdicts(checked.reports);
    this.clearConsole('check');
    if (!ran) {
      const untouched = lab.entry.tasks.map((task) => ({ task, status: 'untouched' as const }));
      return lab.recordChecks(lab.bundle.starter, untouched);
    }
    const { code, advice } = ran;
    const { explainFailure, explainReports, uncheckedReports } = await import('./own-code');
    try {
      const reports = await this.guard.watch(
        hangs || sandbox.closed ? undefined : code,
        sandbox.check((await this.sendable(code)) ?? code, freshSeed()),
      );
      lab.recordChecks(code, explainReports(reports, code, advice));
    } catch (error) {
      if (!(error instanceof ScriptError)) throw error;
      const failure = explainFailure(error.failure, advice);
      lab.recordChecks(code, uncheckedReports(lab.entry.tasks, code, failure));
      lab.state.setState({ failure });
    }
  }

  private liveAtStart(): 'playing' | 'paused' {
    const prefersStill = matchMedia('(prefers-reduced-motion: reduce)').matches;
    return this.lab.state.getState().live ?? (prefersStill ? 'paused' : 'playing');
  }
}
