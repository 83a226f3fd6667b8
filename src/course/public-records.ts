// Public measurements, which may not be shipped with the course. A student's browser fetches them when asked to.
import type { DataRole } from '../lab/definition';
import list from './public-records.json';

export interface PublicRecord {
  id: string;
  title: string;
  credit: string;
  /** A sonic has U, V, W and T, and a wire has U alone. */
  holds: 'sonic' | 'wire' | 'profiles';
  /** The import options that its files need. */
  options: Record<string, string>;
  /** The address that the files' paths continue. It names a commit, so the files cannot change. */
  folder: string;
  files: [path: string, bytes?: number, sha256?: string][];
}

const PUBLIC_RECORDS = list as unknown as PublicRecord[];

/** The records that a role can use. */
export function publicRecordsFor({ kind, needs = 'U' }: Pick<DataRole, 'kind' | 'needs'>): PublicRecord[] {
  const isWind = (kind === 'wind-record' || kind === 'wind-samples') && needs !== 'pair';
  const suits = { sonic: isWind, wire: isWind && needs === 'U', profiles: kind === 'channel-profiles' };
  return PUBLIC_RECORDS.filter(({ holds }) => suits[holds]);
}
