import type { Page } from '@playwright/test';
import { settled, withBrowser } from '../browser';
import { within, type Finding } from '../measure';

const LIGHT_LABS = [
  'constant-viscosity',
  'mixing-length',
  'heat-transport',
  'round-jet',
  'k-epsilon-constants',
  'les-filter',
];

/** The median time from a step of the first slider to the frame after the figures mostly in sight are redrawn. */
function sliderTime(page: Page): Promise<number> {
  return page.evaluate(async () => {
    const slider = document.querySelector('.controls input[type=range]') as HTMLInputElement;
    const plot = document.querySelector('.js-plotly-plot') as Element & {
      once: (event: string, then: () => void) => void;
    };
    const times: number[] = [];
    for (let step = 0; step < 25; step++) {
      const start = performance.now();
      // A lab that has fallen behind waits for the end of the drag.
      const release = setTimeout(() => slider.dispatchEvent(new Event('change')), 1000);
      await new Promise<void>((resolve) => {
        plot.once('plotly_afterplot', resolve);
        slider.stepUp(step % 2 === 0 ? 1 : -1);
        slider.dispatchEvent(new Event('input', { bubbles: true }));
      });
      clearTimeout(release);
      await new Promise(requestAnimationFrame);
      times.push(performance.now() - start);
      await new Promise((resolve) => setTimeout(resolve, 150));
    }
    return times.sort((a, b) => a - b)[12];
  });
}

/** How quickly light labs follow a slider, in a real browser. */
export default function slider(): Promise<Finding[]> {
  return withBrowser(async ({ site, newPage }) => {
    const page = await newPage();
    const findings: Finding[] = [];
    let total = 0;
    for (const lab of LIGHT_LABS) {
      await page.goto(`${site}#/lab/${lab}`);
      await page.waitForTimeout(300);
      await settled(page);
      const time = await sliderTime(page);
      findings.push(within(`Slider to redrawn figures (${lab})`, time, 100));
      total += time;
    }
    return [...findings, within('The mean of these', total / LIGHT_LABS.length, 100)];
  });
}
