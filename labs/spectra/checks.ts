import type { Checks } from 'turbulence-lab';
import { fft, tabulate, type Random } from 'turbulence-lab/numerics';
import * as script from './script';

const signal = (random: Random, count = random.integer(3, 16)): Float64Array =>
  tabulate(count, () => random.normal(1));

export default {
  directTransform: {
    examples: [[Float64Array.of(1, 3, 1, -1)], [Float64Array.of(0, 1, 0, 0, 2)]],
    generate: (random) => [signal(random)],
    mayNotCall: {
      names: [
        'fastTransform',
        'fft',
        'inverseFft',
        'realFft',
        'inverseRealFft',
        'planeFft',
        'inversePlaneFft',
      ],
      reason: 'The direct sum is what the FFT is checked and timed against, so write the sum itself.',
    },
    oracle: { name: 'the FFT', result: script.fastTransform },
    mistakes: [
      { message: 'The factor 1/N is missing.', result: (_, A) => fft(A) },
      {
        message:
          'The imaginary parts have the wrong sign. The exponent is negative: e^(−iφ) = cos φ − i sin φ.',
        result: ({ re, im }) => ({ re, im: im.map((value) => -value) }),
      },
      {
        message: 'The cosine belongs to the real part, and the sine to the imaginary.',
        result: ({ re, im }) => ({ re: im.map((value) => -value), im: re.map((value) => -value) }),
      },
    ],
  },
  fold: {
    examples: [[Float64Array.of(9, 4, 1, 1, 4)], [Float64Array.of(9, 4, 2, 1, 2, 4)]],
    generate: (random) => {
      const F = script.fastTransform(signal(random));
      return [script.cospectrum(F, F)];
    },
    mistakes: [
      {
        message: 'For even N, bin N/2 has no twin to be added to it. Do not double it.',
        result: (folded, unfolded) => folded.map((_, i) => 2 * unfolded[i + 1]),
      },
      {
        message: 'For odd N, the last bin does have a twin. Only bin N/2 of an even N stands alone.',
        result: (folded, unfolded) =>
          folded.map((value, i) => (i === folded.length - 1 ? unfolded[i + 1] : value)),
      },
      {
        message: 'This starts at n = 0, which is the mean. Entry 0 of the result belongs to n = 1.',
        result: (folded, unfolded) => folded.map((_, i) => 2 * unfolded[i]),
      },
    ],
  },
  cospectrum: {
    examples: [
      [
        { re: Float64Array.of(1, 2, 2), im: Float64Array.of(0, 3, -3) },
        { re: Float64Array.of(4, -1, -1), im: Float64Array.of(0, 2, -2) },
      ],
    ],
    generate: (random) => {
      const count = random.integer(3, 9);
      return [script.fastTransform(signal(random, count)), script.fastTransform(signal(random, count))];
    },
    mistakes: [
      {
        message: 'This is the real part of the plain product. Take the complex conjugate of b first.',
        result: (_, a, b) => a.re.map((re, n) => re * b.re[n] - a.im[n] * b.im[n]),
      },
      {
        message: 'The imaginary parts contribute too: i times −i is 1.',
        result: (_, a, b) => a.re.map((re, n) => re * b.re[n]),
      },
      {
        message:
          'A product of magnitudes loses the phase between the signals, and with it the sign of the flux.',
        result: (_, a, b) => a.re.map((re, n) => Math.hypot(re, a.im[n]) * Math.hypot(b.re[n], b.im[n])),
      },
      { message: 'Leave the factor 2 to the folding.', result: (shares) => shares.map((share) => 2 * share) },
    ],
  },
  welch: {
    reals: ['rate'],
    examples: [
      [Float64Array.of(1, 0, -1, 0, 1, 0, -1, 0), 4, 1],
      [tabulate(14, (j) => j + Math.sin(j * j)), 5, 10],
    ],
    generate: (random) => [
      signal(random, random.integer(24, 48)),
      random.integer(4, 12),
      random.integer(1, 40),
    ],
    mistakes: [
      {
        message: 'This is the energy in each bin. Divide it by the bin’s width, rate / length.',
        result: (density, _, length, rate) => density.map((value) => (value * rate) / length),
      },
      {
        message: 'The window takes away energy. Divide by its mean square, which is 3/8.',
        result: (density) => density.map((value) => (3 * value) / 8),
      },
      {
        message: 'This is the first segment alone. Average over all that fit.',
        result: (_, A, length, rate) => script.welch(A.subarray(0, length), length, rate),
      },
    ],
  },
} satisfies Checks<typeof script>;
