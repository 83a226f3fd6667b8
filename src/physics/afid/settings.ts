/**
 * The layout of AFiD's bou.in: a block is a title, a line of names, a line of numbers and a blank line.
 * The numbers here are those that a written file gets where nothing else is said.
 */
export const BOU_IN_BLOCKS = [
  ['Cells, and substeps of a time step', { NXM: 0, NYM: 0, NZM: 0, NSST: 3 }],
  ['Refined grid', { MULTIRES: 0, NXMR: 0, NYMR: 0, NZMR: 0 }],
  ['Salinity and phase field', { FLAGSAL: 0, FLAGPF: 0 }],
  ['Restart', { NREAD: 0, IRESET: 0 }],
  ['Limits of the run', { NTST: 0, WALLTIMEMAX: 0, TMAX: 0 }],
  ['Time between outputs', { TOUT: 1, TFRAME: 0, SAVE_3D: 0 }],
  ['Size of the box', { ALX3: 1, YLEN: 1, ZLEN: 1 }],
  ['Stretching (the grid itself is in cordin_info.h5)', { ISTR3: 0, STR3: 0, ISTR3R: 0 }],
  ['Rayleigh and Prandtl numbers', { RAYT: 1, PRAT: 1, RAYS: 1, PRAS: 1, FFscaleS: 0 }],
  ['Time step', { IDTV: 1, DT: 0, RESID: 0, CFLMAX: 0, DTMIN: 0, DTMAX: 0 }],
  ['Walls: 1 is no-slip, or a fixed value', { inslwS: 1, inslwN: 1, TfixS: 1, TfixN: 1, SfixS: 1, SfixN: 1 }],
  ['Buoyancy', { active_T: 1, active_S: 0, gAxis: 1 }],
  ['Driving', { xplusU: 0, xminusU: 0, dPdy: 0, dPdz: 0, MELT: 0 }],
  ['Phase field', { pf_D: 0, pf_A: 0, pf_S: 0, pf_Tm: 0, IBM: 0, pf_IC: 0 }],
] as const;

type NamesIn<Block> = Block extends readonly [string, infer Numbers] ? keyof Numbers : never;

/** The numbers of bou.in, under AFiD's own names. In a name, a final S is the wall at x = 0 and N the other. */
export type AfidSettings = Readonly<Record<NamesIn<(typeof BOU_IN_BLOCKS)[number]>, number>>;

export const DEFAULT_SETTINGS = Object.fromEntries(
  BOU_IN_BLOCKS.flatMap(([, numbers]) => Object.entries<number>(numbers)),
) as AfidSettings;

/** The text of a bou.in. `label` takes the place of the first title, which AFiD does not read. */
export function formatBouIn(settings: AfidSettings, label?: string): string {
  return BOU_IN_BLOCKS.map(([title, numbers], block) => {
    const names = Object.keys(numbers) as (keyof AfidSettings)[];
    const heading = block === 0 && label ? `# ${label.replace(/\s+/g, ' ')}` : title;
    return `${heading}\n${names.join('  ')}\n${names.map((name) => settings[name]).join('  ')}\n`;
  }).join('\n');
}
