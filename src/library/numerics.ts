// `turbulence-lab/numerics`: arrays in, arrays out.
export { extent, linspace, tabulate } from '../numerics/arrays';
export { combine } from '../numerics/combine';
export { dot } from '../numerics/dot';
export { gramMatrix } from '../numerics/gram';
export { seededRandom, type Random } from '../numerics/random';
export { fitLine, mean, sum, type StraightLine } from '../numerics/statistics';
export { cumulativeIntegral, derivative, integral, interpolate } from '../numerics/calculus';
export { minimise } from '../numerics/minimise';
export { integrateOde } from '../numerics/ode';
export { fft, inverseFft, inverseRealFft, realFft } from '../numerics/fft/fft';
export { inversePlaneFft, planeFft } from '../numerics/fft/plane-arrays';
export type { ComplexArray } from '../numerics/fft/sequence';
export { relativeChange, relaxTransport, type TransportEquation } from '../numerics/transport';
