import { parse } from 'acorn';
import { transform, type Transform } from 'sucrase';
import { ScriptError } from './failure';

export type Exports = Record<string, unknown>;
export type ModuleBody = (
  exports: Exports,
  require: (specifier: string) => Exports,
  console: unknown,
) => void;

function translate(source: string, transforms: Transform[]): string {
  return transform(source, { transforms, disableESTransforms: true }).code;
}

/** The same code as JavaScript, line for line. */
export function stripTypes(source: string): string {
  return translate(source, ['typescript']);
}

function asSyntaxError(error: unknown, path: string): ScriptError {
  const { message, loc } = error as Error & { loc?: { line: number } };
  const cause = message.replace(/ \(\d+:\d+\)$/, '');
  return new ScriptError({ message: `Syntax error: ${cause}`, file: path, line: loc?.line });
}

/** Compiles one TypeScript module. Stack traces name `path` and keep the source's line numbers. */
export function compileModule(source: string, path: string): ModuleBody {
  let code: string;
  try {
    code = `(function (exports, require, console) {${translate(source, ['typescript', 'imports'])}\n})`;
  } catch (error) {
    throw asSyntaxError(error, path);
  }
  try {
    return (0, eval)(`${code}\n//# sourceURL=lab:/${encodeURI(path)}`) as ModuleBody;
  } catch (error) {
    // Sucrase lets some faults pass, such as a name declared twice, and the engine gives them no line.
    try {
      parse(stripTypes(source), { ecmaVersion: 'latest', sourceType: 'module' });
      parse(code, { ecmaVersion: 'latest' });
    } catch (located) {
      throw asSyntaxError(located, path);
    }
    throw asSyntaxError(error, path);
  }
}
