import { useEffect, useLayoutEffect, useRef, useState, type RefObject } from 'react';

/** Shares of the chosen text size, tried in turn. */
const SIZES = [1, 0.92, 0.84, 0.76, 0.68, 0.6, 0.53, 0.46, 0.4];

export interface Fit {
  box: RefObject<HTMLDivElement | null>;
  /** Changes whenever the box is laid out afresh for another size of screen. */
  shape: string;
  /** Even the smallest text leaves something out of sight. */
  overflows: boolean;
}

/** Sets `--fit` on the box to the largest size at which all that it holds is in sight. */
export function useFit(): Fit {
  const box = useRef<HTMLDivElement>(null);
  const [shape, setShape] = useState('');
  const [overflows, setOverflows] = useState(false);
  const fitted = useRef('');

  useEffect(() => {
    const observer = new ResizeObserver(([entry]) => {
      if (entry) setShape(`${entry.contentRect.width} ${entry.contentRect.height} ${document.fonts.status}`);
    });
    if (box.current) observer.observe(box.current);
    // The typeface can arrive after the first layout, and is of another width.
    const refit = (): void => setShape((former) => `${former} again`);
    document.fonts.addEventListener('loadingdone', refit);
    return () => {
      observer.disconnect();
      document.fonts.removeEventListener('loadingdone', refit);
    };
  }, []);

  useLayoutEffect(() => {
    const element = box.current;
    const content = `${shape} ${element?.closest('[data-size]')?.getAttribute('data-size') ?? ''} ${element?.textContent ?? ''}`;
    if (!element || content === fitted.current) return;
    fitted.current = content;
    const fits = SIZES.some((size) => {
      element.style.setProperty('--fit', String(size));
      return element.scrollHeight <= element.clientHeight + 1;
    });
    setOverflows(!fits);
  });
  return { box, shape, overflows };
}
