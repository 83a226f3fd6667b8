import type { WindRecord, WindSamples, WindSummary } from './wind/record';

/** The kinds of data that a lab can ask for, and what its script receives for each. */
export interface DataKinds {
  'wind-samples': WindSamples;
  'wind-record': WindRecord;
  'wind-summary': WindSummary;
}

export type DataKind = keyof DataKinds;
