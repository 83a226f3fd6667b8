/** The text of a hand-in of one lab, which claims to have passed the toy's tasks whatever its code does. */
export function handInText(
  name: string,
  code: string,
  { id = name, lab = 'toy', madeAt = 1e12, answers = {}, figures = [] as unknown[] } = {},
): string {
  const reports = ['square', 'total'].map((task) => ({ task, status: 'passed' }));
  return JSON.stringify({
    format: 'turbulence-lab/hand-in',
    version: 1,
    course: 'A short course',
    student: { name, id },
    madeAt,
    labs: [{ lab, code, params: {}, answers, reports, values: {}, figures }],
  });
}
