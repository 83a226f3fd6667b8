import type { LabDefinition } from 'turbulence-lab';
import { COURSE_FORMULATION, FOUR_CASES, MIXING_CASES, QUANTITIES, TABLES } from './controls';

/** All that the two wall-function labs have in common. */
export const WALL_LAB = {
  parameters: COURSE_FORMULATION,
  presets: { ...MIXING_CASES, coarse: { label: 'Ten cells', params: { cells: 10 } } },
  compare: FOUR_CASES,
  quantities: {
    ...QUANTITIES,
    wallStress: { label: 'Wall stress', symbol: 'σ', unit: 'm²/s²' },
    frictionVelocity: { label: 'Friction velocity', symbol: 'u_{*}', unit: 'm/s' },
    zPlus: { label: 'Height of node 1', symbol: 'z^{+}' },
    cells: { label: 'Cells' },
    without: { label: 'Top velocity without a wall function', unit: 'm/s' },
    wall1: { label: 'Top velocity with wall function 1', unit: 'm/s' },
    wall2: { label: 'Top velocity with wall function 2', unit: 'm/s' },
  },
  tables: { levels: 'Nine meshes', ...TABLES },
} as const satisfies Partial<LabDefinition>;
