import { expose, transfer } from 'comlink';
import type { Projection } from '../src/app/features/figures/box/projection';
import { SurfaceRenderer } from '../src/app/features/figures/box/renderer';
import type { Scene } from '../src/app/features/figures/box/scene';

let renderer: SurfaceRenderer | undefined;
let lastScene: Scene;

function liveRenderer(): SurfaceRenderer {
  if (!renderer || renderer.isLost) renderer = new SurfaceRenderer();
  return renderer;
}

const surfacesWorker = {
  /** Throws if the browser has no WebGL. */
  start(): void {
    liveRenderer();
  },

  /** Without a scene, it draws the last one again. */
  render(scene: Scene | undefined, projection: Projection, density: number): ImageBitmap {
    lastScene = scene ?? lastScene;
    const picture = liveRenderer().render(lastScene, projection, density);
    return transfer(picture, [picture]);
  },
};

export type SurfacesWorker = typeof surfacesWorker;

expose(surfacesWorker);
