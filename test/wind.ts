import { tabulate } from '../src/numerics/arrays';

/** A record whose signals are functions of time. `keep` says which ticks of the clock have a sample. */
export function recordOf({
  seconds,
  rate = 1,
  start = 0,
  keep = () => true,
  label = 'test record',
  ...signals
}) {
  const time = tabulate(Math.round(seconds * rate), (i) => i / rate).filter(keep);
  const { U = () => 1, V = () => 0, W = () => 0, T } = signals;
  const [u, v, w, t] = [U, V, W, T].map((signal) => signal && time.map((now) => signal(now)));
  return { label, start, dated: start > 0, rate, time, U: u, V: v, W: w, T: t };
}

export const clockTime = (text) => Date.parse(`${text}Z`) / 1000;

/** A wave of whole cycles in `period`, as a function of time. */
export const wave =
  (period, phase = 0) =>
  (t) =>
    Math.cos((2 * Math.PI * t) / period + phase);
