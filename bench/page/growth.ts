import { firstFigure, type Visit } from '../browser';
import type { Finding } from '../measure';

const ROUNDS = 3;
/** Compiled code keeps settling for a while, which is no leak. */
const HEAP_NOISE = 0.05;

/** Visits every lab three times over, and counts what is left on the home page after each round. */
export async function growth(visit: Visit, labs: string[]): Promise<Finding[]> {
  const page = await visit.newPage();
  const tools = await page.context().newCDPSession(page);
  const rounds: { workers: number; frames: number; heap: number }[] = [];
  for (let round = 0; round < ROUNDS; round++) {
    for (const lab of labs) {
      await page.goto(`${visit.site}#/lab/${lab}`);
      await firstFigure(page);
      await page.locator('.view-line').first().waitFor();
      await page.goto(`${visit.site}#/`);
      await page.locator('.lab-card').first().waitFor();
    }
    await page.waitForTimeout(2000);
    await tools.send('HeapProfiler.collectGarbage');
    const { usedSize } = await tools.send('Runtime.getHeapUsage');
    rounds.push({
      workers: page.workers().length,
      frames: page.frames().length,
      heap: Math.round(usedSize / 1e5) / 10,
    });
  }
  await page.close();
  return (['workers', 'frames', 'heap'] as const).map((what) => ({
    work: `After each round of all labs: ${what}`,
    measured: `${rounds.map((round) => round[what]).join(', ')}${what === 'heap' ? ' MB' : ''}`,
    target: what === 'heap' ? `within ${100 * HEAP_NOISE}%` : 'no growth',
    met: rounds.every((round) => round[what] <= rounds[0][what] * (what === 'heap' ? 1 + HEAP_NOISE : 1)),
  }));
}
