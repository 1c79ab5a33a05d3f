import { useEffect, useRef, useState, type RefObject } from 'react';

/** Shares of the chosen text size, tried in turn. */
const SIZES = [1, 0.92, 0.84, 0.76, 0.68, 0.6, 0.53, 0.46, 0.4];

export interface Fit {
  box: RefObject<HTMLDivElement | null>;
  /** The box's size and its text's. When this changes, what is in it has moved. */
  shape: string;
  /** Even the smallest text leaves something out of sight. */
  overflows: boolean;
}

/** Keeps `--fit` on the box at the largest size at which all that it holds is in sight. */
export function useFit(): Fit {
  const box = useRef<HTMLDivElement>(null);
  const [shape, setShape] = useState('');
  const [overflows, setOverflows] = useState(false);

  useEffect(() => {
    const element = box.current;
    if (!element) return;
    const fit = (): void => {
      const size = SIZES.find((one) => {
        element.style.setProperty('--fit', String(one));
        return element.scrollHeight <= element.clientHeight + 1;
      });
      setOverflows(size === undefined);
      setShape([element.clientWidth, element.clientHeight, size].join());
    };
    const resizes = new ResizeObserver(fit);
    resizes.observe(element);
    const changes = new MutationObserver(fit);
    changes.observe(element, { childList: true, characterData: true, subtree: true });
    if (element.parentElement) changes.observe(element.parentElement, { attributeFilter: ['data-size'] });
    // The typeface can arrive after the first layout, and is of another width.
    document.fonts.addEventListener('loadingdone', fit);
    return () => {
      resizes.disconnect();
      changes.disconnect();
      document.fonts.removeEventListener('loadingdone', fit);
    };
  }, []);
  return { box, shape, overflows };
}
