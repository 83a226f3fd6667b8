import { useEffect, useMemo, useRef, type ReactElement } from 'react';
import { figureDrawn } from '../../../services/offline/first-figure';
import type { Drawing } from '../traces';
import { useSight } from '../use-sight';
import { paintBox } from './paint-box';
import { aspectOf, type Camera } from './projection';
import { sceneOf } from './scene';
import { whyNoSurfaces } from './surfaces-worker';
import { useTurning } from './use-turning';

/** More pixels than this to each of the page's cost time, and show nothing more. */
const MAX_DENSITY = 2;

interface Props extends Drawing {
  /** Called with the view that the reader has turned to, or with undefined when it is reset. */
  onTurn: (camera: Camera | undefined) => void;
}

export function BoxPlot({ figure, layers, palette, camera: kept, onTurn }: Props): ReactElement {
  const frame = useRef<HTMLDivElement>(null);
  const canvas = useRef<HTMLCanvasElement>(null);
  const painting = useRef<Promise<unknown>>(undefined);
  const { size } = useSight(frame);
  const { camera, handlers } = useTurning(frame, kept, onTurn);
  const aspectRatio = useMemo(
    () => aspectOf(sceneOf({ figure, layers, palette }).half).toFixed(1),
    [figure, layers, palette],
  );

  // One picture is painted at a time, and those that are outdated while they wait are dropped.
  useEffect(() => {
    let isWanted = true;
    const paint = async (): Promise<void> => {
      if ((await whyNoSurfaces()) || !isWanted || !size || !canvas.current) return;
      const density = Math.min(devicePixelRatio, MAX_DENSITY);
      await paintBox(canvas.current, { figure, layers, palette, camera }, { ...size, density });
      figureDrawn();
    };
    painting.current = Promise.allSettled([painting.current]).then(paint);
    return () => void (isWanted = false);
  }, [figure, layers, palette, camera, size]);

  return (
    <div
      ref={frame}
      className="plot box-plot"
      style={{ aspectRatio }}
      role="application"
      aria-label="A view in three dimensions. The arrow keys turn it, plus and minus zoom, and Home resets it."
      tabIndex={0}
      {...handlers}
    >
      <canvas ref={canvas} aria-hidden />
      <span aria-hidden>Drag to turn</span>
    </div>
  );
}
