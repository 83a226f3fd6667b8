import { isSame } from '../common/same';
import type { Dataset } from '../physics/dataset';
import { checkScript } from './check/check';
import type { LabFile, ParameterValues } from '../lab/definition';
import { attempt, type Outcome } from './load/failure';
import { Lab } from './load/lab';
import { Memory } from './run/memory';
import type { Result } from './run/result';
import { ConsoleScope, type NamedScript } from './run/console-scope';
import { collectPlots } from '../lab/plot';
import type { Figure } from '../lab/figure';
import { LOOP_SECONDS, resetLoopClock } from './load/loop-limit';
import { notebookInputs, type NotebookInputs } from './notebook-inputs';
import { gatherData, Run, runLab } from './run/run';
import { ScriptConsole, type ConsoleLine } from './load/script-console';
import type { LabSources } from '../lab/sources';
import type { TaskReport } from './check/task-report';

const PROGRESS_INTERVAL_MS = 100;

export type SessionEvent = { kind: 'print'; line: ConsoleLine } | { kind: 'progress'; fraction: number };

export interface Step {
  result: Result;
  /** False while a live script has more to yield. */
  done: boolean;
}

/** The last run of one script, kept so that it can be redrawn, advanced or asked for its files. */
interface ScriptState {
  code?: string;
  memory: Memory;
  last?: { run: Run; params: ParameterValues };
}

/** One lab with its data, as a worker holds it from run to run. Without `code`, a call means the reference. */
export class Session {
  private readonly console: ScriptConsole;
  private readonly simulations = new Memory();
  private readonly scripts = new Map<'reference' | 'own', ScriptState>();
  private data: Record<string, Dataset> = {};
  private readonly scope = new ConsoleScope();
  private lastOutput: unknown;
  private lastProgress = 0;
  private loaded?: Lab;

  constructor(
    private readonly sources: LabSources,
    private readonly notify: (event: SessionEvent) => void,
  ) {
    this.console = new ScriptConsole((line) => notify({ kind: 'print', line }));
  }

  /** Loaded when first needed, so that a fault in the lab is the outcome of a call. */
  private get lab(): Lab {
    return (this.loaded ??= new Lab(this.sources, this.console));
  }

  /** What scripts remember stays, so `forget` must follow unless the new data is only compared with. */
  setData(data: Record<string, Dataset>): void {
    this.data = data;
    for (const script of this.scripts.values()) script.last = undefined;
  }

  /** Drops all that scripts remember, so that a live lab starts over. */
  forget(): void {
    this.scripts.clear();
  }

  run(params: ParameterValues, code?: string): Outcome<Step> {
    return attempt(() => {
      const script = this.stateOf(code);
      let run =
        script.last && this.differsOnlyInView(script.last.params, params) ? script.last.run : undefined;
      script.last = undefined;
      this.console.start('run');
      run ??= new Run(this.lab, {
        code,
        params,
        data: this.data,
        interactive: true,
        memory: script.memory,
        simulations: this.simulations,
        onProgress: this.reportProgress,
      });
      script.last = { run, params };
      this.lastOutput = run.output;
      return { result: run.result(params), done: run.done };
    });
  }

  advance(code?: string): Outcome<Step> {
    return attempt(() => {
      const run = this.lastRun(code);
      run.advance();
      this.lastOutput = run.output;
      return { result: run.result(), done: run.done };
    });
  }

  download(index: number, code?: string): Outcome<LabFile[]> {
    return attempt(() => this.lastRun(code).downloads()[index].files());
  }

  check(code: string, seed: number): Outcome<TaskReport[]> {
    this.console.start('check');
    const reports = attempt(() => checkScript(this.lab, code, seed));
    this.console.start('run');
    return reports;
  }

  /** Runs a line of the console beside the script, and prints its value. Returns what it has plotted. */
  evaluate(input: string, script: NamedScript, params: ParameterValues): Outcome<Figure[]> {
    this.console.start('console');
    const plotted = attempt(() => {
      const { simulations, console, lastOutput: output } = this;
      const data = gatherData(this.lab, params, { data: this.data, simulations });
      // A copy, as the script gets, but made only if it is asked for.
      const given = {
        params,
        output,
        console,
        ...(/\bdata\b/.test(input) && { data: structuredClone(data) }),
      };
      resetLoopClock(LOOP_SECONDS.run);
      const [value, figures] = collectPlots(() => this.scope.evaluate(input, this.lab, script, given));
      if (value !== undefined) console.log(value);
      return figures;
    });
    this.console.start('run');
    return plotted;
  }

  /** One value of the reference, run to its end. */
  value(params: ParameterValues, name: string): unknown {
    const { data, simulations, reportProgress: onProgress } = this;
    return runLab(this.lab, { params, data, simulations, onProgress }).result().values[name];
  }

  notebookInputs(params: ParameterValues, seed: number, names: string[]): NotebookInputs {
    const { lab, data, simulations } = this;
    return notebookInputs(lab, gatherData(lab, params, { data, simulations }), seed, names);
  }

  private readonly reportProgress = (fraction: number): void => {
    if (performance.now() - this.lastProgress < PROGRESS_INTERVAL_MS) return;
    this.lastProgress = performance.now();
    this.notify({ kind: 'progress', fraction });
  };

  private stateOf(code: string | undefined): ScriptState {
    const name = code === undefined ? 'reference' : 'own';
    const kept = this.scripts.get(name);
    if (kept && kept.code === code) return kept;
    const script = { code, memory: new Memory() };
    this.scripts.set(name, script);
    return script;
  }

  private lastRun(code: string | undefined): Run {
    const { last } = this.stateOf(code);
    if (!last) throw new Error('Run the script first.');
    return last.run;
  }

  private differsOnlyInView(before: ParameterValues, after: ParameterValues): boolean {
    const changed = Object.entries(this.lab.definition.parameters).filter(
      ([name]) => !isSame(before[name], after[name]),
    );
    return changed.length > 0 && changed.every(([, parameter]) => parameter.view);
  }
}
