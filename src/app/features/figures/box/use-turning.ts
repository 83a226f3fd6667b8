import {
  useEffect,
  useEffectEvent,
  useRef,
  useState,
  type DOMAttributes,
  type PointerEvent,
  type RefObject,
} from 'react';
import { FIRST_CAMERA, moved, type Camera } from './projection';

const DEGREES_PER_PIXEL = 0.4;
const KEY_MOVES: Partial<Record<string, Partial<Camera>>> = {
  ArrowLeft: { azimuth: 10 },
  ArrowRight: { azimuth: -10 },
  ArrowUp: { elevation: -6 },
  ArrowDown: { elevation: 6 },
  '+': { zoom: 1.25 },
  '=': { zoom: 1.25 },
  '-': { zoom: 0.8 },
};

interface Turning {
  camera: Camera;
  handlers: DOMAttributes<HTMLElement>;
}

/** Turns a box by mouse, touch and keys. `onTurn` hears of a drag when it ends, and gets undefined for a reset. */
export function useTurning(
  element: RefObject<HTMLElement | null>,
  kept: Camera = FIRST_CAMERA,
  onTurn: (camera: Camera | undefined) => void,
): Turning {
  const [dragged, setDragged] = useState<Camera>();
  const pointers = useRef(new Map<number, [number, number]>());

  // The wheel alone scrolls the page. A pinch on a touch pad arrives as the wheel with Ctrl.
  const onWheel = useEffectEvent((event: WheelEvent) => {
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    onTurn(moved(kept, { zoom: Math.exp(-Math.min(20, Math.max(-20, event.deltaY)) / 100) }));
  });
  useEffect(() => {
    const listening = new AbortController();
    element.current?.addEventListener('wheel', (event) => onWheel(event), {
      passive: false,
      signal: listening.signal,
    });
    return () => listening.abort();
  }, [element]);

  const onPointerMove = ({ pointerId, clientX, clientY }: PointerEvent): void => {
    const before = pointers.current.get(pointerId);
    if (!before) return;
    const other = [...pointers.current.values()].find((place) => place !== before);
    pointers.current.set(pointerId, [clientX, clientY]);
    const spread = (left: number, top: number): number =>
      (other ? Math.hypot(left - other[0], top - other[1]) : 0) + 1;
    const move = other
      ? { zoom: spread(clientX, clientY) / spread(...before) }
      : {
          azimuth: DEGREES_PER_PIXEL * (before[0] - clientX),
          elevation: DEGREES_PER_PIXEL * (clientY - before[1]),
        };
    setDragged((camera) => moved(camera ?? kept, move));
  };
  const release = ({ pointerId, type }: PointerEvent): void => {
    pointers.current.delete(pointerId);
    if (pointers.current.size > 0) return;
    // The browser cancels a touch that turns out to scroll the page.
    if (dragged && type === 'pointerup') onTurn(dragged);
    setDragged(undefined);
  };

  return {
    camera: dragged ?? kept,
    handlers: {
      onPointerDown: ({ currentTarget, pointerId, button, clientX, clientY }) => {
        if (button !== 0) return;
        currentTarget.setPointerCapture(pointerId);
        pointers.current.set(pointerId, [clientX, clientY]);
      },
      onPointerMove,
      onPointerUp: release,
      onPointerCancel: release,
      onDoubleClick: () => onTurn(undefined),
      onKeyDown: (event) => {
        const move = KEY_MOVES[event.key];
        if (event.ctrlKey || event.metaKey || event.altKey || (!move && event.key !== 'Home')) return;
        event.preventDefault();
        onTurn(move && moved(kept, move));
      },
    },
  };
}
