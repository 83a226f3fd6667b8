import { InputError } from '../../common/input-error';
import type { TaskCheck } from '../../lab/checks';
import { compileModule } from './compile';
import type { Exports, ModuleBody } from './evaluate';
import type { Download, Inputs, LabDefinition, Output } from '../../lab/definition';
import { OWN_SCRIPT } from './failure';
import type { Figure } from '../../lab/figure';
import { LabModules } from './modules';
import { isList } from './numbers';
import type { LabSources } from '../../lab/sources';
import { cutScript, type CutScript } from './starter';

export type TaskFunction = (...args: unknown[]) => unknown;

/** What a lab's figures.ts exports. */
interface Presenter {
  figures?: (output: Output, inputs: Inputs) => Figure[];
  downloads?: (output: Output, inputs: Inputs) => Download[];
}

/** Someone's own version of the script, loaded. */
export interface OwnScript {
  exports: Exports;
  /** The tasks that have called the reference's version so far. */
  tasksOnReference: Set<string>;
}

/** A lab, loaded from its sources and ready to run. */
export class Lab {
  readonly id: string;
  readonly definition: LabDefinition;
  private readonly modules: LabModules;
  private readonly scriptPath: string;
  private cutOnce?: CutScript;
  private rebindableReference?: ModuleBody;

  /** What scripts print goes to `console`. */
  constructor(
    readonly sources: LabSources,
    readonly console: unknown = globalThis.console,
  ) {
    this.id = sources.id;
    this.scriptPath = `${this.id}/script.ts`;
    this.modules = new LabModules(sources, console, compileModule);
    this.definition = this.optionalFile('lab.ts').default as LabDefinition;
    if (!this.definition)
      throw new InputError(`${this.id}/lab.ts must export defineLab({ … }) as its default.`);
  }

  get reference(): Exports {
    return this.modules.load(this.scriptPath);
  }

  get presenter(): Presenter {
    return this.optionalFile('figures.ts');
  }

  get checks(): Record<string, TaskCheck<TaskFunction>> {
    return (this.optionalFile('checks.ts').default ?? {}) as Record<string, TaskCheck<TaskFunction>>;
  }

  get cut(): CutScript {
    return (this.cutOnce ??= cutScript(this.sources.files[this.scriptPath], this.scriptPath));
  }

  get tasks(): string[] {
    return Object.keys(this.cut.solutions);
  }

  /** The tasks that have a check. A course's own checks.ts may be older than the script. */
  get checkedTasks(): string[] {
    return this.tasks.filter((task) => Object.hasOwn(this.checks, task));
  }

  /**
   * Loads code from the code pane. A task that calls the reference's version still uses the student's
   * versions of the other tasks, just as it would if its solution stood in the pane.
   */
  loadOwn(code: string): OwnScript {
    const body = compileModule(code, OWN_SCRIPT);
    const { __rebind: rebind, ...fallback } = this.freshReference();
    const tasksOnReference = new Set<string>();
    const reference: Exports = {};
    for (const task of this.tasks) {
      reference[task] = (...args: unknown[]): unknown => {
        tasksOnReference.add(task);
        return (fallback[task] as TaskFunction)(...args);
      };
    }
    const exports = this.modules.evaluate(body, this.scriptPath, { './reference': reference });
    (rebind as (own: Exports) => void)(exports);
    return { exports, tasksOnReference };
  }

  /** Those of these top-level names of the script, exported or not, that stand for numbers or arrays of them. */
  constants(names: string[]): Record<string, unknown> {
    const entries = names.map((name) => `${name}: typeof ${name} === 'undefined' ? null : ${name}`);
    const source = `${this.sources.files[this.scriptPath]}\nexport const __constants = { ${entries.join()} };`;
    const { __constants: all } = this.modules.evaluate(
      compileModule(source, this.scriptPath),
      this.scriptPath,
    );
    const isNumeric = (value: unknown): boolean =>
      isList(value) ? Array.from(value).every(isNumeric) : typeof value === 'number';
    return Object.fromEntries(Object.entries(all as Exports).filter(([, value]) => isNumeric(value)));
  }

  private freshReference(): Exports {
    // Calls between tasks go through the module's own bindings, which only code inside it can change.
    const rebinding = this.tasks.map((task) => `${task} = own.${task} ?? ${task};`).join(' ');
    const source = `${this.sources.files[this.scriptPath]}\nexport function __rebind(own) { ${rebinding} }`;
    this.rebindableReference ??= compileModule(source, this.scriptPath);
    return this.modules.evaluate(this.rebindableReference, this.scriptPath);
  }

  private optionalFile(name: string): Exports {
    const path = `${this.id}/${name}`;
    return Object.hasOwn(this.sources.files, path) ? this.modules.load(path) : {};
  }
}
