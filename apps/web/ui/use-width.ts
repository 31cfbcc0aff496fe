import { useCallback, useState } from 'react';

/** An element's width, so that a drawing can be made at its true size and keep its text legible on a phone. */
export function useWidth() {
  const [width, setWidth] = useState(600);
  const frame = useCallback((element: HTMLElement) => {
    const observer = new ResizeObserver(() => setWidth(Math.max(200, element.clientWidth)));
    observer.observe(element);
    return () => observer.disconnect();
  }, []);
  return [frame, width] as const;
}
