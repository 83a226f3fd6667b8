import { listed } from '../../common/words';
import type { Exports, ModuleBody } from './evaluate';
import { LIBRARY_MODULES } from './library-modules';
import { resolveImport, type LabSources } from '../../lab/sources';

/** Evaluates the files of one lab, each once, against the script library. */
export class LabModules {
  private readonly loaded = new Map<string, Exports>();

  constructor(
    private readonly sources: LabSources,
    private readonly console: unknown,
    private readonly compile: (text: string, path: string) => ModuleBody,
    private readonly library = LIBRARY_MODULES,
  ) {}

  /** The exports of a file, by its path under labs/. */
  load(path: string): Exports {
    let exports = this.loaded.get(path);
    if (!exports) {
      const body = this.compile(this.sources.files[path], path);
      this.loaded.set(path, (exports = {}));
      this.evaluate(body, path, {}, exports);
    }
    return exports;
  }

  /** Runs a module afresh as if it stood at `path`, with some modules beside the library's. */
  evaluate(
    body: ModuleBody,
    path: string,
    extra: Record<string, Exports> = {},
    exports: Exports = {},
  ): Exports {
    const named = { ...this.library, ...extra };
    const require = (specifier: string): Exports => {
      if (Object.hasOwn(named, specifier)) return named[specifier];
      const target = resolveImport(path, specifier);
      if (target && Object.hasOwn(this.sources.files, target)) return this.load(target);
      throw new Error(`There is no module "${specifier}" here. There are ${listed(Object.keys(named))}.`);
    };
    body(exports, require, this.console);
    return exports;
  }
}
