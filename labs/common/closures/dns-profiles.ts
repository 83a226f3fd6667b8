import type { DataRole } from 'turbulence-lab';

/** Channel statistics. The labs that take them share the user's files. */
export const DNS_PROFILES = {
  kind: 'channel-profiles',
  label: 'Channel statistics',
  help: 'Profile files of Moser, Kim and Mansour, of Lee and Moser or of Hoyas and Jiménez, as downloaded, or a CSV table. Several Reynolds numbers can go in together.',
  files: ['data/channel180-profiles.csv'],
} as const satisfies DataRole;
