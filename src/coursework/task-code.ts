/** Where a task's function stands in a script, as character offsets. It ends at the first `}` in column 1. */
function findTask(code: string, task: string): { start: number; end: number } | undefined {
  const found = new RegExp(`^export function ${task}\\b(?:(?!^export )[\\s\\S])*?^\\}[ \\t]*$`, 'm').exec(
    code,
  );
  return found ? { start: found.index, end: found.index + found[0].length } : undefined;
}

export function taskText(code: string, task: string): string | undefined {
  const place = findTask(code, task);
  return place && code.slice(place.start, place.end);
}

/** The script with one task's function replaced, or added at the end if it is gone. */
export function withTask(code: string, task: string, text: string): string {
  const place = findTask(code, task);
  return place
    ? code.slice(0, place.start) + text.trimEnd() + code.slice(place.end)
    : `${code}\n${text.trimEnd()}\n`;
}

/** The line, from 1, at which work on a task starts: its hand-over to the reference, or else its head. */
export function taskLine(code: string, task: string): number {
  const handOver = code.indexOf(`reference.${task}(`);
  const offset = handOver >= 0 ? handOver : (findTask(code, task)?.start ?? 0);
  return code.slice(0, offset).split('\n').length;
}

/** A new starter, with the tasks that the student has changed from the old one carried over. */
export function carryTasks(
  script: { code: string; starter: string },
  starter: string,
  tasks: readonly string[],
): string {
  return tasks.reduce((code, task) => {
    const written = taskText(script.code, task);
    return written && written !== taskText(script.starter, task) ? withTask(code, task, written) : code;
  }, starter);
}
