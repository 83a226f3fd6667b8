import { tabulate } from '../../numerics/arrays';

/** The Fourier modes of a periodic box. Each stands for itself and for its mirror image −k. The mean is not among them. */
export interface Modes {
  /** `k[c][m]` is component c of the wavevector of mode m. */
  k: Float64Array[];
  /** The smallest wavenumber, 2π over the side of the box. Every component of a wavevector is a whole multiple of it. */
  spacing: number;
  /** The modes fill this many shells: |k|/spacing rounds to a number from 1 to `shells`. */
  shells: number;
}

/** A real vector field by its modes: component c of mode m has the coefficient `re[c][m] + i im[c][m]`. */
export interface ModeField {
  re: Float64Array[];
  im: Float64Array[];
}

export function zeroField(count: number): ModeField {
  const components = (): Float64Array[] => [0, 1, 2].map(() => new Float64Array(count));
  return { re: components(), im: components() };
}

/** |k|² of each mode. */
export function squaredWavenumbers({ k: [kx, ky, kz] }: Modes): Float64Array {
  return tabulate(kx.length, (m) => kx[m] ** 2 + ky[m] ** 2 + kz[m] ** 2);
}

/** The same field on other modes: those that it lacks are zero, and those beyond them are dropped. */
export function onOtherModes(field: ModeField, from: Modes, to: Modes): ModeField {
  const width = 2 * Math.max(from.shells, to.shells) + 1;
  const key = ({ k, spacing }: Modes, m: number): number =>
    Math.round(((k[0][m] * width + k[1][m]) * width + k[2][m]) / spacing);
  const places = new Map(Array.from(from.k[0], (_, m) => [key(from, m), m]));
  const sources = Array.from(to.k[0], (_, m) => places.get(key(to, m)));
  const moved = (values: Float64Array): Float64Array =>
    Float64Array.from(sources, (source) => (source === undefined ? 0 : values[source]));
  return { re: field.re.map(moved), im: field.im.map(moved) };
}
