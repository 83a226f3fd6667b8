import type { ChannelProfiles, DecayRecord } from './closures/profiles';
import type { AfidRun } from './afid/run';
import type { VelocityField } from './snapshots/snapshot';
import type { WindRecord, WindSamples, WindSummary } from './wind/record';

/** The kinds of data that a lab can ask for, and what its script receives for each. */
export interface DataKinds {
  'wind-samples': WindSamples;
  'wind-record': WindRecord;
  'wind-summary': WindSummary;
  'channel-profiles': ChannelProfiles;
  'decay-record': DecayRecord;
  'afid-run': AfidRun;
  'velocity-field': VelocityField;
}

export type DataKind = keyof DataKinds;
