/** δ*, θ and δ₉₉. */
export type Thicknesses = Record<'displacement' | 'momentum' | 'edge', number>;

/** Coles's Π, and the y⁺ at which the wake is fullest. */
export type Wake = Record<'strength' | 'thickness', number>;

export interface Tasks {
  thicknesses: (y: Float64Array, U: Float64Array) => Thicknesses;
  normalVelocity: (
    y: Float64Array,
    upstream: Float64Array,
    downstream: Float64Array,
    dx: number,
  ) => Float64Array;
  momentumIntegral: (
    x: Float64Array,
    outerSpeed: Float64Array,
    displacement: Float64Array,
    momentum: Float64Array,
  ) => Record<'growth' | 'pressure', Float64Array>;
  wakeStrength: (yPlus: Float64Array, UPlus: Float64Array) => Wake;
}

/** One profile in wall units, with the numbers that sum it up. `reTau` is δ₉₉⁺. */
export interface Profile extends Record<'reTau' | 'reTheta' | 'skinFriction' | 'shapeFactor', number> {
  yPlus: Float64Array;
  UPlus: Float64Array;
  /** Absent where there is no log layer to rise above. */
  wake?: Wake;
}
