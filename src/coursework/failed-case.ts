import type { TaskReport } from '../runtime/check/task-report';

/** The case that a task got wrong, as a sentence. Undefined where it failed without a result. */
export function failedCase({ input, place = 'the result', got, expected }: TaskReport): string | undefined {
  return got && `For ${input?.join(', ')}, ${place} is ${got}; expected ${expected}.`;
}
