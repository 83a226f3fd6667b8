import type { Checks } from 'turbulence-lab';
import { cumulativeIntegral, derivative, tabulate, type Random } from 'turbulence-lab/numerics';
import { randomProfile } from '../common/column/checking';
import * as script from './script';

const of = (...values: number[]): Float64Array => Float64Array.from(values);

/** Values that rise from zero by uneven steps. */
function rising(random: Random, count: number, step: number): Float64Array {
  return cumulativeIntegral(
    tabulate(count, (i) => i),
    randomProfile(random, count, step / 4, step),
  );
}

/** A full profile in a layer some thousands of viscous lengths thick, on nodes that crowd towards the wall. */
function randomLayer(random: Random): [Float64Array, Float64Array] {
  const count = random.integer(6, 12);
  const [top, speed, power] = [
    random.uniform(3000, 20_000),
    random.uniform(0.5, 2),
    random.uniform(0.15, 0.4),
  ];
  const y = tabulate(count, (i) => top * (i / (count - 1)) ** 3);
  return [y, y.map((at) => speed * Math.tanh((4 * at) / top) ** power)];
}

export default {
  thicknesses: {
    examples: [
      [of(0, 1, 3, 4), of(0, 1, 2, 2)],
      [of(0, 2), of(0, 1)],
    ],
    generate: randomLayer,
    mistakes: [
      {
        message: 'These integrals are right only where Ue is 1. Divide U by its last value first.',
        result(expected, y, U) {
          const [mass, momentum] = [U.map((u) => 1 - u), U.map((u) => u * (1 - u))].map((f) =>
            cumulativeIntegral(y, f),
          );
          return { ...expected, displacement: mass[y.length - 1], momentum: momentum[y.length - 1] };
        },
      },
      {
        message: 'This edge is the first node beyond 99%. Interpolate between it and the node below.',
        result: (expected, y) => ({ ...expected, edge: y.find((at) => at > expected.edge) ?? NaN }),
      },
      {
        message: 'δ* and θ are swapped. θ has the extra factor U/Ue, and is the smaller.',
        result: ({ displacement, momentum, edge }) => ({
          displacement: momentum,
          momentum: displacement,
          edge,
        }),
      },
    ],
  },
  normalVelocity: {
    examples: [[of(0, 1, 3), of(0, 3, 4), of(0, 2, 4), 2]],
    generate(random) {
      const [y, U] = randomLayer(random);
      return [y, U, U.map((u) => u * random.uniform(0.9, 1.02)), random.uniform(1e4, 1e5)];
    },
    mistakes: [
      {
        message: 'This is ∂V/∂y. Integrate it from the wall.',
        result: (_, _y, upstream, downstream, dx) => upstream.map((u, i) => (u - downstream[i]) / dx),
      },
      {
        message: 'This V is zero at the top. It is the wall that nothing flows through.',
        result: (expected) => expected.map((v) => v - expected[expected.length - 1]),
      },
      {
        message: 'The change of U must be divided by dx.',
        result: (expected, _y, _upstream, _downstream, dx) => expected.map((v) => v * dx),
      },
    ],
  },
  momentumIntegral: {
    examples: [[of(1, 3, 4), of(5, 3, 2), of(2, 4, 9), of(1, 2, 4)]],
    generate(random) {
      const count = random.integer(3, 7);
      const momentum = rising(random, count, 0.001).map((theta) => theta + 0.001);
      const displacement = momentum.map((theta) => theta * random.uniform(1.3, 2.6));
      return [rising(random, count, 0.2), randomProfile(random, count, 0.5, 1.5), displacement, momentum];
    },
    mistakes: [
      {
        message: 'θ counts twice in the second term: it is 2θ + δ*.',
        result: (_, x, speed, displacement, momentum) =>
          script.momentumIntegral(
            x,
            speed,
            displacement.map((value, i) => value - momentum[i]),
            momentum,
          ),
      },
      {
        message: 'The second term must be divided by the mean of Ue.',
        result: ({ growth, pressure }, _, speed) => ({
          growth,
          pressure: pressure.map((value, i) => (value * (speed[i] + speed[i + 1])) / 2),
        }),
      },
      {
        message: 'The second term has the wrong sign. It is negative where the outer flow slows down.',
        result: ({ growth, pressure }) => ({ growth, pressure: pressure.map((value) => -value) }),
      },
    ],
  },
  wakeStrength: {
    examples: [
      [of(0, 100, 1000, 2000), of(0, 16, 24, 24)],
      [of(0, 30, 60, 200), of(0, 14, 14.5, 17)],
      [of(0, 50, 500), of(0, 15, 20)],
    ],
    generate(random) {
      const [delta, peak] = [random.uniform(300, 5000), random.uniform(0.5, 6)];
      const yPlus = tabulate(random.integer(6, 12), (i) => (delta * i * i) / 25);
      const speed = (y: number): number =>
        2.44 * Math.log(y) + 5 + peak * Math.sin((Math.PI * y) / (2 * delta)) ** 2;
      return [yPlus, yPlus.map((y) => (y > 0 ? speed(Math.min(y, delta)) : 0))];
    },
    mistakes: [
      {
        message: 'This is the greatest excess itself, which is 2Π/κ.',
        result: (wake) => ({ ...wake, strength: (2 * wake.strength) / script.KAPPA }),
      },
      {
        message:
          'At the wall the log law is −∞, so the excess is infinite. Leave out the nodes below y⁺ = 50.',
        result: () => ({ strength: Infinity, thickness: 0 }),
      },
      {
        message:
          'This is the last node. Beyond the layer U is level while the log law climbs on, so look for the peak.',
        result: (_, yPlus, UPlus) => script.wakeStrength(yPlus.slice(-1), UPlus.slice(-1)),
      },
    ],
  },
  twoLayerViscosity: {
    examples: [[of(0, 100, 2000, 8000, 9000), of(0, 0.2, 0.7, 1, 1), of(0.0025, 0.001, 0.0002, 0, 0)]],
    generate(random) {
      const [y, U] = randomLayer(random);
      return [y, U, derivative(y, U)];
    },
    mistakes: [
      {
        message:
          'This is the smaller of the two everywhere. Once the outer value has taken over, keep to it.',
        result: (expected, y, _, shear) =>
          expected.map((nuT, i) => Math.min(nuT, (script.KAPPA * y[i]) ** 2 * Math.abs(shear[i]))),
      },
      {
        message:
          'The damping is missing, or its y⁺ is wrong. With ν = 1, y⁺ is y times the root of the shear at the wall.',
        result: (_, y, U, shear) => script.twoLayerViscosity(y, U, shear.with(0, 1e9)),
      },
    ],
  },
} satisfies Checks<typeof script>;
