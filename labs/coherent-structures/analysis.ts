// Applies the script's functions to the data, and keeps each costly step until its settings change.
import { counted, InputError, type Inputs, type Output } from 'turbulence-lab';
import { dot, sum } from 'turbulence-lab/numerics';
import type { Snapshot } from 'turbulence-lab/snapshots';
import { inWallUnits, lowerHalf, wholeVelocity, type Channel } from './channel';
import { correlationMatrix } from './correlation';
import { eigenvalues } from './eigenvalues';
import { averageEjections, streakSpacing, type Average, type Ejections } from './ejections';
import type lab from './lab';
import { forEachCriterion, planeShares, pointFields, topologyOf, volumeShares } from './vortices';
import type { Classify, Criterion, PointFields, Topology } from './vortices';

/** A mode with less than this share of the energy is rounding error. */
const NEGLIGIBLE = 1e-9;

interface Modes {
  energies: number[];
  modes: Float64Array[];
}

interface Methods {
  classify: Classify;
  conditionalAverage: Average;
  leadingModes: (C: Float64Array[], count: number) => Modes;
}

export interface Structures extends Output {
  tables: {
    modes: Record<'mode' | 'share' | 'cumulative', Float64Array>;
    planes: Record<Criterion | 'yPlus', Float64Array>;
    thresholds: Record<Criterion | 'threshold', Float64Array>;
  };
  channel: Channel;
  velocity: Snapshot;
  fields: PointFields;
  topology?: Topology;
  ejections: Ejections;
  /** The modes that power iteration found, and their shares of the energy. */
  leading: { modes: Float64Array[]; shares: number[] };
}

function decompose(
  { params, remember, progress, warn }: Inputs<typeof lab>,
  channel: Channel,
  { leadingModes }: Methods,
) {
  const C = remember('correlation', [params.reTau], () => correlationMatrix(channel, progress));
  const all = remember('eigenvalues', [params.reTau], () => eigenvalues(C, progress));
  const energy = sum(C.map((row, n) => row[n]));
  const share = all.map((value) => value / energy);
  let soFar = 0;
  const table = {
    mode: share.map((_, n) => n + 1),
    share,
    cumulative: share.map((value) => (soFar += value)),
  };

  const count = Math.min(params.modes, share.filter((value) => value > NEGLIGIBLE).length);
  if (count < params.modes) warn(`This field has only ${counted(count, 'mode')} with any energy.`);
  const { energies, modes } = remember('modes', [params.reTau, count], () => leadingModes(C, count));
  return { table, leading: { modes, shares: energies.map((value) => value / energy) } };
}

export function analyse(inputs: Inputs<typeof lab>, methods: Methods): Structures {
  const { params, data, remember, progress, warn } = inputs;
  const {
    reTau,
    snapshot,
    bothWalls,
    threshold,
    ejectionHeight: height,
    ejectionStrength: strength,
  } = params;
  const { length } = data.field.snapshots;
  if (snapshot > length)
    throw new InputError(`The data hold ${counted(length, 'snapshot')}. Set snapshot to ${length}.`);
  const channel = remember('channel', [reTau], () => inWallUnits(inputs));
  for (const assumption of channel.assumptions) warn(assumption);

  const region = bothWalls ? channel : lowerHalf(channel);
  const { velocity, fields, thresholds, topology } = remember('points', [reTau, snapshot, bothWalls], () => {
    const whole = wholeVelocity(channel, channel.instants[snapshot - 1], region.y.length + 2);
    const found = pointFields(whole, region, methods.classify, progress);
    return {
      velocity: whole,
      fields: found,
      thresholds: volumeShares(found, region),
      topology: topologyOf(found, region),
    };
  });
  const planes = {
    yPlus: region.y,
    ...forEachCriterion((name) => planeShares(fields[name], region, threshold)),
  };

  if (height > channel.reTau)
    warn('That height lies beyond the channel’s centre, so ejections are sought at the centre.');
  const ejections = remember('ejections', [reTau, height, strength], () =>
    averageEjections(channel, { height, strength }, methods.conditionalAverage, progress),
  );
  if (ejections.count === 0)
    warn('No ejection is as strong as that, so there is no average. Lower their least strength.');

  const { table: modes, leading } = decompose(inputs, channel, methods);
  const values = {
    volumeShare: dot(planes[params.criterion], region.weights),
    focalShare: topology?.focalShare ?? null,
    ejections: ejections.count,
    streakSpacing: streakSpacing(ejections),
    keptShare: sum(leading.shares),
    modesFor90: modes.cumulative.findIndex((share) => share >= 0.9) + 1,
  };
  return {
    values,
    tables: { modes, planes, thresholds },
    channel,
    velocity,
    fields,
    topology,
    ejections,
    leading,
  };
}
