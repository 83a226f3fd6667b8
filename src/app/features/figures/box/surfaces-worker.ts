// The page's side of the worker that draws surfaces. One worker serves every figure, and loads on first use.
import { wrap, type Remote } from 'comlink';
import type { SurfacesWorker } from '../../../../../workers/surfaces.worker';
import type { Projection } from './projection';
import type { Scene, SceneSurface } from './scene';

const NO_WEBGL =
  'Three dimensions need WebGL, which this browser lacks, has switched off, or cannot use in the background.';
const NOT_LOADED = 'The code that draws three dimensions could not be loaded. Reload the page to try again.';

let started: { worker: Remote<SurfacesWorker>; failure: Promise<string | undefined> } | undefined;
let lastScene: Scene | undefined;

function start(): NonNullable<typeof started> {
  const thread = new Worker(new URL('../../../../../workers/surfaces.worker.ts', import.meta.url), {
    type: 'module',
  });
  const worker = wrap<SurfacesWorker>(thread);
  const failure = new Promise<string | undefined>((resolve) => {
    thread.addEventListener('error', () => resolve(NOT_LOADED));
    worker.start().then(
      () => resolve(undefined),
      () => resolve(NO_WEBGL),
    );
  });
  return { worker, failure };
}

/** Why this browser cannot draw surfaces, or undefined if it can. */
export function whyNoSurfaces(): Promise<string | undefined> {
  return (started ??= start()).failure;
}

/** Long arrays are compared by identity, and the rest by value. */
function isSameScene(a: Scene, b: Scene): boolean {
  const withoutArrays = (scene: Scene): string =>
    JSON.stringify(scene, (_, value: unknown) => (ArrayBuffer.isView(value) ? null : value));
  const sharesArrays = (surface: SceneSurface, i: number): boolean =>
    (['x', 'y', 'z', 'triangles', 'values'] as const).every((name) => surface[name] === b.surfaces[i][name]);
  return withoutArrays(a) === withoutArrays(b) && a.surfaces.every(sharesArrays);
}

/** A scene that is only being turned is not sent again. */
export function renderSurfaces(scene: Scene, projection: Projection, density: number): Promise<ImageBitmap> {
  const isSent = lastScene && isSameScene(scene, lastScene);
  lastScene = scene;
  return (started ??= start()).worker.render(isSent ? undefined : scene, projection, density);
}
