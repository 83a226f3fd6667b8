import { launchOptions } from './browser';
import { expect, test } from './fixtures';

// A small heap runs out in a moment, where the usual 4 GB would strain the machine that runs the tests.
const options = launchOptions();
test.use({ launchOptions: { ...options, args: [...options.args, '--js-flags=--max-old-space-size=256'] } });

test('a script that eats all memory says so, and loses no work', async ({ lab }) => {
  await lab.open('reynolds-stress');
  await lab.writeTasks({ kineticEnergy: 'const kept = []; for (;;) kept.push(new Array(1e6).fill(0.5));' });
  await lab.run();
  await expect(lab.results.getByRole('alert')).toContainText('ran out of memory');
  await lab.task(3).getByRole('button', { name: 'Go to the code' }).click();
  await expect(lab.codePane).toContainText('kept.push');

  await lab.writeTasks({ kineticEnergy: 'return 42;' });
  await lab.run();
  await expect(lab.value('Turbulent kinetic energy')).toContainText('42');
});
