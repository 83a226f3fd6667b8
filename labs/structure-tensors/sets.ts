/** How the two sets of wall conditions are told apart in every figure. */
export const SETS = [
  { key: 'legacy', name: 'BC1, legacy', dash: 'dash', colour: 1 },
  { key: 'consistent', name: 'BC2, consistent', dash: 'solid', colour: 0 },
] as const;
