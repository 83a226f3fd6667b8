import { useEffect, useMemo, useState, type RefObject } from 'react';

/** An element's size while it is on screen. Figures out of sight wait, so that those in sight follow a slider. */
export function useSizeInView(
  ref: RefObject<HTMLElement | null>,
): { width: number; height: number } | undefined {
  const [width, setWidth] = useState(0);
  const [height, setHeight] = useState(0);
  const [isInView, setInView] = useState(false);
  useEffect(() => {
    const resizing = new ResizeObserver(([{ contentRect }]) => {
      setWidth(Math.floor(contentRect.width));
      setHeight(Math.floor(contentRect.height));
    });
    const scrolling = new IntersectionObserver((entries) =>
      setInView(entries[entries.length - 1].isIntersecting),
    );
    for (const observer of [resizing, scrolling]) observer.observe(ref.current as HTMLElement);
    return () => [resizing, scrolling].forEach((observer) => observer.disconnect());
  }, [ref]);
  return useMemo(() => (isInView && width > 0 ? { width, height } : undefined), [isInView, width, height]);
}
