import { defineLab } from 'turbulence-lab';
import { simulateHotWire } from 'turbulence-lab/field';

const FREE = {
  kind: 'number',
  default: 1,
  min: -1e12,
  max: 1e12,
  slider: [0, 10],
  step: 0.1,
  help: 'Yours to use. The script reads it from params.',
} as const;
const ANY = { optional: true, independent: true } as const;

export default defineLab({
  title: 'A project of your own',
  summary:
    'Ask a question of your own, answer it with the whole library and any data, and write a short report.',
  parameters: {
    subject: {
      kind: 'choice',
      label: 'Start from',
      default: 'record',
      options: { record: 'A wind record', dns: 'Channel profiles', field: 'A snapshot', run: 'An AFiD run' },
      help: 'Chooses the example that the script runs, and the built-in data that is loaded for it.',
    },
    a: { ...FREE, label: 'First number', symbol: 'a' },
    b: { ...FREE, label: 'Second number', symbol: 'b' },
    c: { ...FREE, label: 'Third number', symbol: 'c', advanced: true },
  },
  data: {
    record: {
      ...ANY,
      kind: 'wind-record',
      label: 'Wind record',
      help: 'The script has it as data.record.',
      needs: 'U',
      simulated: { label: 'Simulated hot wire', make: simulateHotWire },
    },
    second: {
      ...ANY,
      kind: 'wind-record',
      label: 'Second record',
      help: 'The script has it as data.second.',
      needs: 'U',
      shelf: 'project-second',
    },
    summary: {
      ...ANY,
      kind: 'wind-summary',
      label: 'Table of averages',
      help: 'The script has it as data.summary.',
    },
    dns: {
      ...ANY,
      kind: 'channel-profiles',
      label: 'Channel statistics',
      help: 'The script has them as data.dns.',
      alternatives: [
        { when: { subject: 'dns' }, files: ['data/channel180-profiles.csv', 'data/channel395-profiles.csv'] },
      ],
    },
    decay: { ...ANY, kind: 'decay-record', label: 'Decay record', help: 'The script has it as data.decay.' },
    field: {
      ...ANY,
      kind: 'velocity-field',
      label: 'Velocity field',
      help: 'The script has it as data.field.',
      alternatives: [{ when: { subject: 'field' }, files: ['data/channel180-snapshot-2.h5'] }],
    },
    run: {
      ...ANY,
      kind: 'afid-run',
      label: 'AFiD run',
      help: 'The script has it as data.run.',
      alternatives: [
        {
          when: { subject: 'run' },
          files: ['means.h5.gz', 'cordin_info.h5', 'bou.in'].map((name) => `data/heated-channel/${name}`),
        },
      ],
    },
  },
  variant: null,
});
