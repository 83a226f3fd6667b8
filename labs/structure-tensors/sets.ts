/** How the two sets of wall conditions are told apart in every figure. */
export const SETS = [
  { key: 'legacy', name: 'BC1, legacy', dash: 'dash' },
  { key: 'consistent', name: 'BC2, consistent', dash: 'solid' },
] as const;
