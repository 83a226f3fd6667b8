import { transform, type Transform } from 'sucrase';
import { evaluateModule, syntaxError, type ModuleBody } from './evaluate';

/** Each task's trial loads the lab's files anew, so the latest translations are kept. */
const translations = new Map<string, string>();
const MAX_TRANSLATIONS = 100;

function translate(source: string, transforms: Transform[]): string {
  const key = `${transforms.join()} ${source}`;
  const code = translations.get(key) ?? transform(source, { transforms, disableESTransforms: true }).code;
  if (translations.size >= MAX_TRANSLATIONS) translations.clear();
  translations.set(key, code);
  return code;
}

/** The same code as JavaScript, line for line. */
export function stripTypes(source: string): string {
  return translate(source, ['typescript']);
}

/** One TypeScript module as the text of a function, line for line. `prelude` is one line of JavaScript to run first. */
export function translateModule(source: string, path: string, prelude = ''): string {
  try {
    return `(function (exports, require, console) {'use strict';${prelude}${translate(source, ['typescript', 'imports'])}\n})`;
  } catch (error) {
    const { message, loc } = error as Error & { loc?: { line: number } };
    throw syntaxError(message, path, loc?.line);
  }
}

export function compileModule(source: string, path: string): ModuleBody {
  return evaluateModule(translateModule(source, path), path);
}
