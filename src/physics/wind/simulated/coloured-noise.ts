/** The ratio between the rates of successive pole–zero pairs. Three pairs span 2.7 decades. */
const SPACING = 8;
const PAIRS = [0.5, 1.5, 2.5];

/** The impulse response h(n) = Σ weightₖ · poleₖⁿ, scaled so that Σ h² = 1. */
interface Filter {
  poles: number[];
  weights: number[];
}

/**
 * A filter whose power falls as (1 + ω²θ²)^(−exponent/2), with θ in samples. One pole gives the
 * exponent 2; pole–zero pairs spread evenly in log ω make up the difference.
 */
function designFilter(exponent: number, theta: number): Filter {
  const split = (1 - exponent / 2) / 2;
  const root = (place: number): number => Math.exp(-(SPACING ** place) / theta);
  const zeros = PAIRS.map((centre) => root(centre - split));
  const poles = [root(0), ...PAIRS.map((centre) => root(centre + split))];
  const residues = poles.map((pole, k) => {
    const others = poles.filter((_, j) => j !== k);
    return zeros.reduce((product, zero, j) => (product * (pole - zero)) / (pole - others[j]), 1);
  });
  let power = 0;
  for (let j = 0; j < poles.length; j++) {
    for (let k = 0; k < poles.length; k++) power += (residues[j] * residues[k]) / (1 - poles[j] * poles[k]);
  }
  return { poles, weights: residues.map((residue) => residue / Math.sqrt(power)) };
}

/** The integral time scale of the filtered noise, ½ (Σ h)², in samples. */
function integralScale({ poles, weights }: Filter): number {
  return weights.reduce((total, weight, k) => total + weight / (1 - poles[k]), 0) ** 2 / 2;
}

/** An endless signal of unit variance, with a spectrum that is flat and then falls as f^(−exponent). */
export class ColouredNoise {
  private readonly memory = new Float64Array(1 + PAIRS.length);
  /** The integral scale as a multiple of the filter's time constant. */
  private readonly scalePerTheta: number;

  /** `state` is any 32-bit integer but zero. */
  constructor(
    private readonly exponent: number,
    private state: number,
  ) {
    this.scalePerTheta = integralScale(designFilter(exponent, 50)) / 50;
  }

  /** Writes the next samples into `out`, with an integral time scale of `scale` samples. */
  fill(out: Float64Array, scale: number): void {
    const { poles, weights } = designFilter(this.exponent, scale / this.scalePerTheta);
    const [p0, p1, p2, p3] = poles;
    const [w0, w1, w2, w3] = weights;
    let [y0, y1, y2, y3] = [+this.memory[0], +this.memory[1], +this.memory[2], +this.memory[3]];
    let bits = this.state | 0;
    for (let i = 0; i < out.length; i++) {
      // A campaign takes millions of draws, so Marsaglia's xorshift is written out in the loop.
      bits ^= bits << 13;
      bits ^= bits >>> 17;
      bits ^= bits << 5;
      // The difference of two uniform 16-bit numbers has the variance 2³²/6.
      const white = ((bits >>> 16) - (bits & 0xffff)) * (Math.sqrt(6) / 2 ** 16);
      y0 = p0 * y0 + white;
      y1 = p1 * y1 + white;
      y2 = p2 * y2 + white;
      y3 = p3 * y3 + white;
      out[i] = w0 * y0 + w1 * y1 + w2 * y2 + w3 * y3;
    }
    this.memory.set([y0, y1, y2, y3]);
    this.state = bits;
  }
}
