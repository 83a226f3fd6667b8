// The functions that a lab gives its tasks in a notebook, from labs/ID/helpers.py.
import { cutScript } from '../runtime/load/starter';
import type { PythonFunction } from './bundle';
import type { Course } from './course';

/** Takes in another file, by its path under labs/. */
const INCLUDE = /^# include (\S+)$/gm;

/** Cuts Python at each `def` of the top level. Imports and constants before the first have no name. */
export function pythonFunctions(source: string): PythonFunction[] {
  return source
    .split(/^(?=@|def )(?<!^@.*\n)/m)
    .map((part) => ({ name: /^def (\w+)/m.exec(part)?.[1] ?? '', code: part.trim() }))
    .filter(({ code }) => code);
}

function gathered(course: Course, path: string, seen = new Set<string>()): PythonFunction[] {
  if (seen.has(path)) return [];
  seen.add(path);
  const source = course.requireLabFile(path).replaceAll('\r\n', '\n');
  const included = [...source.matchAll(INCLUDE)].flatMap(([, other]) => gathered(course, other, seen));
  return [...included, ...pythonFunctions(source.replace(INCLUDE, ''))];
}

export function pythonHelpers(course: Course, id: string): PythonFunction[] {
  if (course.folder.readLabFile(`${id}/helpers.py`) === undefined) return [];
  const earlierTasks = Object.entries(course.sources(id).files).flatMap(([path, code]) => {
    const lab = /^([^/]+)\/script\.ts$/.exec(path)?.[1];
    const tasks = lab && lab !== id ? Object.keys(cutScript(code, path).solutions) : [];
    return tasks.map((task) => [task, lab] as const);
  });
  const labs = new Map(earlierTasks);
  return gathered(course, `${id}/helpers.py`).map((helper) => ({ ...helper, taskOf: labs.get(helper.name) }));
}
