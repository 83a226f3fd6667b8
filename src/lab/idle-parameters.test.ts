import { expect, test } from 'vitest';
import { idleParameters } from './idle-parameters';

test('a simulation that goes on beside the user’s files keeps its parameters', () => {
  const roles = {
    record: { simulated: { dependsOn: ['days'] } },
    reference: { independent: true, simulated: { dependsOn: ['height'] } },
    summary: {},
  };
  expect(idleParameters(roles)).toEqual(['days']);
});
