import { launchOptions } from './browser';
import { expect, test } from './fixtures';

// A small heap runs out in a moment, where the usual 4 GB would strain the machine that runs the tests.
const options = launchOptions();
test.use({ launchOptions: { ...options, args: [...options.args, '--js-flags=--max-old-space-size=256'] } });

test('a script that eats all memory says so, and loses no work', async ({ lab, page, context }) => {
  await lab.open('reynolds-stress');
  await lab.writeTasks({ kineticEnergy: 'const kept = []; for (;;) kept.push(new Array(1e6).fill(0.5));' });

  await lab.task(3).getByRole('button', { name: 'Go to the code' }).click();

  // Playwright takes the death of a frame for that of its page, so from here the page is driven directly.
  const tools = await context.newCDPSession(page);
  const evaluate = async (expression) => (await tools.send('Runtime.evaluate', { expression })).result.value;
  const click = (selector) => evaluate(`document.querySelector('${selector}').click()`);
  const text = () => evaluate('document.body.innerText');
  await click('.code-bar .primary');
  await expect.poll(text).toContain('ran out of memory');
  expect(await text()).toContain('kept.push');

  await click('[aria-label="Reset all the code"]');
  await expect.poll(text).not.toContain('ran out of memory');
});
