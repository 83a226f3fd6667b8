import type { Download, Figure, Inputs } from 'turbulence-lab';
import { blockTabs, type BlockResults, type Panel } from '../common/field/block-figures';
import { courseTable } from '../common/field/course-table';
import {
  blockName,
  CHANNELS,
  inspectedBlock,
  inspectedChannel,
  signalFigures,
} from '../common/field/inspector';
import { fluctuationsOf } from '../one-point-statistics/script';
import { autocorrelationFigure } from './autocorrelation-figure';
import lab from './lab';
import { TAYLOR_LIMIT, type IntegralScales } from './script';

type LabInputs = Inputs<typeof lab>;

const COURSE_COLUMNS = 'meanU meanV meanW meanT tauU tauV tauW tauT lengthU lengthV lengthW'.split(' ');

function resultsOf({ blocks, tables }: IntegralScales, { params }: LabInputs): BlockResults {
  return { blocks, columns: tables.blocks, quantities: lab.quantities, params };
}

function tabsOf({ tables }: IntegralScales): Record<string, Panel[]> {
  const indices = tables.blocks.doubtful.flatMap((flag, index) => (flag ? [index] : []));
  const flagged = { name: `σ_{u}/S > ${TAYLOR_LIMIT}`, indices };
  return {
    'Time scales': [
      {
        id: 'time-scales',
        title: 'Integral time scales',
        description:
          'The scatter from block to block is mostly sampling error. Watch it grow with the longest lag.',
        y: { label: 'τ', unit: 's' },
        columns: ['tauU', 'tauV', 'tauW', 'tauT'],
        wide: true,
      },
    ],
    'Length scales': [
      {
        id: 'length-scales',
        title: 'Integral length scales',
        description:
          'A length made with its own component’s mean collapses whenever that mean passes through zero.',
        y: { label: 'L', unit: 'm' },
        columns: ['lengthU', 'lengthV', 'lengthW'],
        wide: true,
        flagged,
      },
    ],
    'Taylor’s hypothesis': [
      {
        id: 'intensity',
        title: 'Turbulence intensity',
        description: `Above ${TAYLOR_LIMIT}, an eddy changes too much as it passes for a time to stand for a length.`,
        y: { label: 'σ_{u}/S' },
        columns: ['intensity'],
        flagged,
      },
      {
        id: 'mean-wind',
        title: 'Mean wind',
        description: 'These are the velocities that turn each time scale into a length.',
        y: { label: 'Mean velocity', unit: 'm/s' },
        columns: ['meanU', 'meanV', 'meanW'],
      },
    ],
  };
}

export function figures(output: IntegralScales, inputs: LabInputs): Figure[] {
  const { params } = inputs;
  const index = inspectedBlock(output.blocks, params);
  const block = output.blocks.at(index);
  const where = blockName(output.blocks, index);
  const fluctuations = fluctuationsOf(block, params);
  const channel = inspectedChannel(block, params);
  const autocorrelation = autocorrelationFigure(output, {
    title: `Autocorrelation of ${CHANNELS[channel]} in ${where}`,
    signal: output.lagged(block, fluctuations[channel], params),
    rate: block.rate,
    toFirstZero: params.method === 'zero-crossing',
    tau: output.tables.blocks[`tau${CHANNELS[channel]}`][index],
  });
  const inspector = signalFigures(where, [{ block, fluctuations }], params);
  return [
    { ...autocorrelation, group: 'Time scales' },
    ...blockTabs(tabsOf(output), resultsOf(output, inputs), inspector),
  ];
}

export function downloads(output: IntegralScales, inputs: LabInputs): Download[] {
  const { data, params } = inputs;
  const lag = params.method === 'course' ? ` maxLagSeconds=${params.maxLagSeconds}` : '';
  const source = `${data.record.label}. advection=${params.advection} method=${params.method}${lag}`;
  return [courseTable('integral-scales.txt', source, COURSE_COLUMNS, resultsOf(output, inputs))];
}
