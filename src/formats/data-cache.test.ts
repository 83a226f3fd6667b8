import { expect, test, vi } from 'vitest';
import { file } from '../../test/wind-files';
import { DataCache } from './data-cache';

const request = (key, rows = 3) => ({
  key,
  kind: 'wind-samples',
  files: [file('a.csv', `U,V,W\n${'1.5,2,3\n'.repeat(rows)}`)],
  options: {},
});

test('the three data sets that were used last are not read again', async () => {
  const cache = new DataCache();
  const wasRead = [];
  for (const key of 'abcadab') {
    const onProgress = vi.fn();
    await cache.read(request(key), onProgress);
    if (onProgress.mock.calls.length > 0) wasRead.push(key);
  }
  expect(wasRead.join('')).toBe('abcdb');
});

test('a read that follows a cancelled one can be cancelled too', async () => {
  const cache = new DataCache();
  const long = request('a', 300_000);
  const first = cache.read(long);
  cache.cancel('a');
  const second = cache.read(long);
  expect((await first).ok).toBe(false);
  cache.cancel('a');
  expect((await second).ok).toBe(false);
});
