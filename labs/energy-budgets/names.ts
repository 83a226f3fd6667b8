import type { Quantity } from 'turbulence-lab';

// AFiD's units: the height H, the free-fall velocity U, and the differences ΔT and ΔS between the walls.
export const RATE = 'U³/H';
export const TIME = 'H/U';

const velocity = (axis: string): Record<string, Quantity> => ({
  [`v${axis}rms`]: { label: `Rms of the whole ${axis} velocity`, unit: 'U' },
  [`fluctuation${axis.toUpperCase()}`]: { label: `Rms fluctuation of the ${axis} velocity`, unit: 'U' },
  ...(axis !== 'x' && { [`v${axis}bar`]: { label: `Mean ${axis} velocity`, unit: 'U' } }),
});

const stress = ([a, b]: string): Record<string, Quantity> => ({
  [`v${a}v${b}`]: { label: `Whole ${a}–${b} momentum flux`, unit: 'U²' },
  [`stress${(a + b).toUpperCase()}`]: { label: 'Reynolds stress', symbol: `⟨u_{${a}}u_{${b}}⟩`, unit: 'U²' },
});

function scalar(C: string, name: string, carried: string): Record<string, Quantity> {
  const fluxes = ['x', 'y', 'z'].flatMap((axis): [string, Quantity][] => [
    [`v${axis}${C}`, { label: `Whole ${carried} flux along ${axis}`, unit: `U Δ${C}` }],
    [`flux${axis.toUpperCase()}${C}`, { label: `Turbulent ${carried} flux along ${axis}`, unit: `U Δ${C}` }],
  ]);
  const unit = `Δ${C}² U/H`;
  return {
    [`${C}bar`]: { label: `Mean ${name}`, unit: `Δ${C}` },
    [`${C}rms`]: { label: `Rms of the whole ${name}`, unit: `Δ${C}` },
    [`fluctuation${C}`]: { label: `Rms fluctuation of ${name}`, unit: `Δ${C}` },
    [`chi${C}`]: { label: `Whole dissipation of ${name}`, unit },
    [`production${C}`]: { label: `Production of ${name} variance`, unit },
    [`dissipation${C}`]: { label: `Dissipation of ${name} variance`, unit },
    [`buoyancyFlux${C}`]: { label: `Buoyancy flux of ${carried}`, unit: RATE },
    ...Object.fromEntries(fluxes),
  };
}

/** What each stored and derived quantity is called. */
export const NAMES: Readonly<Record<string, Quantity>> = {
  tke: { label: 'Turbulent kinetic energy', symbol: 'K', unit: 'U²' },
  shearProduction: { label: 'Shear production', symbol: 'P', unit: RATE },
  buoyancyFlux: { label: 'Buoyancy flux', symbol: 'J', unit: RATE },
  dissipation: { label: 'Dissipation', symbol: 'ε', unit: RATE },
  meanDissipation: { label: 'Mean-flow dissipation', unit: RATE },
  epsilon: { label: 'Whole dissipation', unit: RATE },
  phibar: { label: 'Solid fraction' },
  phirms: { label: 'Rms of the whole phase field' },
  fluctuationPhi: { label: 'Rms fluctuation of the phase field' },
  ...Object.fromEntries(
    [...['x', 'y', 'z'].map(velocity), ...['xy', 'xz', 'yz'].map(stress)].flatMap(Object.entries),
  ),
  ...scalar('T', 'temperature', 'heat'),
  ...scalar('S', 'salinity', 'salt'),
};
