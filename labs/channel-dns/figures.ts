import { formatNumber, type Download, type Figure, type Inputs } from 'turbulence-lab';
import { afidFiles } from 'turbulence-lab/afid';
import { profilesFile, toAfidOutput, type FlowNumbers } from 'turbulence-lab/channel';
import { snapshotFile } from 'turbulence-lab/snapshots';
import { tab } from '../common/figures';
import { comparisonFigures } from './comparison-figures';
import { crossSection, frictionHistory, fromAbove, spanwiseCorrelation } from './flow-figures';
import lab from './lab';
import type { Frame } from './script';
import { spectrumFigures } from './spectrum-figure';
import { statisticsFigures } from './statistics-figures';
import { vortices } from './vortex-figure';

/** In wall units. Beyond this width a streak spans too few cells for second-order differences. */
const WIDEST_CELL = 9;

const isModelled = ({ subgridModel = 'none' }: FlowNumbers): boolean => subgridModel !== 'none';

function label({ window: { numbers } }: Frame): string {
  const heating = numbers.richardson ? `, Ri = ${formatNumber(numbers.richardson)}` : '';
  const model = isModelled(numbers)
    ? `, ${lab.parameters.subgridModel.options[numbers.subgridModel ?? 'none']}`
    : '';
  return `Your simulation at Re = ${Math.round(numbers.reynolds)}${heating}${model}`;
}

const averagedTime = ({ window }: Frame): number => window.samples.length * window.interval;

export function figures(frame: Frame, { params, data, warn }: Inputs<typeof lab>): Figure[] {
  if (!isModelled(frame.flow.numbers) && frame.flow.grid.dz * frame.statistics.reTau > WIDEST_CELL) {
    warn(
      `The cells are now over ${WIDEST_CELL} wall units wide, too coarse for the smallest eddies. Trust the numbers less, or choose a sub-grid model.`,
    );
  }
  if (params.cfl > Math.sqrt(3)) {
    warn('Above a CFL number of √3, short waves may grow by themselves and spoil the flow.');
  }
  if (!frame.fields.temperature && (params.heating || params.field === 'temperature')) {
    warn('This starting field has no temperature, so there is none to show and heating does nothing.');
  }
  if (params.subgridModel !== (frame.flow.numbers.subgridModel ?? 'none')) {
    warn('Your script does not hand subgridModel to the flow, so it runs without one. Add it to `numbers`.');
  }
  // Of several flows, the one on the finest grid is the reference.
  const flows = (data.reference?.flows ?? []).toSorted((a, b) => b.y.length - a.y.length);
  const reference = flows.at(0);
  const against = reference ? `. Reference: ${reference.source}` : '';
  const averaged = `${label(frame)}, averaged over ${averagedTime(frame)} time units${against}`;
  const flow = [fromAbove, crossSection, frictionHistory].map((draw) => draw(frame, params));
  const from = (source: string, list: Figure[]): Figure[] => list.map((figure) => ({ ...figure, source }));
  return [
    ...from(label(frame), tab('Flow', ...flow)),
    ...from(label(frame), tab('Vortices', vortices(frame, params))),
    ...from(averaged, tab('Statistics', ...statisticsFigures(frame, reference), ...spectrumFigures(frame))),
    ...from(label(frame), tab('Statistics', spanwiseCorrelation(frame, params))),
    ...from(averaged, tab('Models', ...comparisonFigures(frame, flows))),
  ];
}

export function downloads(frame: Frame): Download[] {
  const { flow, statistics, window } = frame;
  const { nx, ny, nz } = flow.grid;
  const attributes = { label: label(frame), time: flow.time, ...window.numbers };
  const facts = {
    source: isModelled(window.numbers) ? 'Your LES' : 'Your DNS',
    run: label(frame),
    grid: `${nx} × ${ny} × ${nz} cells`,
    'averaging time': `${averagedTime(frame)} h/U_b`,
  };
  const snapshot: Download = {
    label: 'Snapshot',
    files: () => [snapshotFile('snapshot.h5', { ...flow.snapshot(), reTau: statistics.reTau, attributes })],
    sendTo: { lab: 'structure-tensors', role: 'field' },
  };
  const profiles: Download = {
    label: 'Profiles',
    files: () => [profilesFile('channel-profiles.csv', statistics, facts)],
    sendTo: { lab: 'wall-scaling', role: 'dns' },
  };
  const run: Download = {
    label: 'Run in AFiD’s layout',
    files: () => afidFiles(toAfidOutput({ ...window, label: label(frame) })),
    sendTo: { lab: 'energy-budgets', role: 'run' },
  };
  return frame.fields.temperature ? [snapshot, profiles, run] : [snapshot, profiles];
}
