import { useEffect, useMemo, useState } from 'react';
import type { Figure } from '../../../../lab/figure';
import { sliceFigure } from './slice';
import { whyNoSurfaces } from './surfaces-worker';

/** The figure itself, or its slice once it is known to be a box that this browser cannot draw. */
export function useDrawable(figure: Figure): Figure {
  const isBox = figure.z !== undefined;
  const [reason, setReason] = useState<string>();
  useEffect(() => {
    if (isBox) void whyNoSurfaces().then(setReason);
  }, [isBox]);
  return useMemo(() => (figure.z && reason ? sliceFigure(figure, reason) : figure), [figure, reason]);
}
