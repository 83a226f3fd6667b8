import { expect, test } from 'vitest';
import { workedAnswers } from '../src/course/bundle-course';
import { bundleOf, course } from './labs';

/** The numbers in some Markdown, each with half a unit of its last digit. Indices and powers are no numbers. */
function numbersIn(markdown) {
  const plain = markdown
    .replace(/(?<=\d)(\{,\}|,|\\,)(?=\d{3}(?!\d))/g, '')
    .replace(/\s*(\\times|×)\s*10\^\{?([-−]?\d+)\}?/g, (_, __, power) => `e${power.replace('−', '-')}`)
    .replace(/(?<![\d.])10\^\{?([-−]?\d+)\}?/g, (_, power) => `1e${power.replace('−', '-')}`)
    .replace(/[_^](\{[^{}]*\}|\d)|\]\([^)]*\)|`[^`]*`/g, ' ')
    .replace(/\\[a-zA-Z]+/g, ' ');
  return Array.from(
    plain.matchAll(/(?<![\p{L}\d.])(\d+)(?:\.(\d+))?(?:e(-?\d+))?/gu),
    ([text, whole, decimals, power = 0]) => {
      const zeros = decimals || whole.length < 3 ? 0 : /0*$/.exec(whole)[0].length;
      return {
        text,
        value: Number(text),
        half:
          0.5 * 10 ** (Number(power) - (decimals?.length ?? -Math.min(zeros, Math.max(0, whole.length - 2)))),
      };
    },
  );
}

/**
 * Ties a lab's worked answers to runs. `results` has a function for each question whose answer states numbers, which
 * returns them as runs give them. Each number printed must round from one of those, and each of those must be printed.
 * Signs are not compared, so assert them in the function. Only whole numbers up to 10 and the question's own are exempt.
 */
export function testAnswers(lab, results) {
  const bundle = bundleOf(lab);
  const answers = workedAnswers(course, bundle);
  const text = course.requireLabFile(`${lab}/text.md`);
  test.each(bundle.questions.map(({ id }) => id))(
    `the worked answer to ${lab}/%s says what runs give`,
    async (id) => {
      const { answer, rubric } = answers[id];
      const printed = numbersIn([answer, ...rubric].join('\n'));
      const given = numbersIn(text.split('## Questions')[1].split(`{#${id}`)[1].split(/^##/m)[0]).map(
        ({ value }) => value,
      );
      const computed = ((await results[id]?.()) ?? []).map(Math.abs);
      const roundsTo = (result, { value, half }) => Math.abs(result - value) <= 1.0001 * half;
      const isTied = (number) =>
        (/^\d+$/.test(number.text) && number.value <= 10) ||
        given.includes(number.value) ||
        computed.some((result) => roundsTo(result, number));
      expect({
        untied: printed.filter((number) => !isTied(number)).map((number) => number.text),
        unprinted: computed.filter((result) => !printed.some((number) => roundsTo(result, number))),
      }).toEqual({ untied: [], unprinted: [] });
    },
  );
}
