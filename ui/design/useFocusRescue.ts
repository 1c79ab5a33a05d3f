import { useEffect } from 'react';

/** Long enough for a closing dialog to hand the focus back by itself. */
const SETTLE = 100;

/** A button often goes once it has done its job. The keyboard then carries on from the screen's heading. */
export function useFocusRescue(): void {
  useEffect(() => {
    let last: Element | null = null;
    let timer: number | undefined;
    const remember = (): void => {
      last = document.activeElement;
    };
    const rescue = (): void => {
      if (last?.isConnected !== false || document.activeElement !== document.body) return;
      document.querySelector<HTMLElement>('h1')?.focus({ preventScroll: true });
      last = null;
    };
    const observer = new MutationObserver(() => {
      window.clearTimeout(timer);
      timer = window.setTimeout(rescue, SETTLE);
    });
    observer.observe(document.body, { childList: true, subtree: true });
    document.addEventListener('focusin', remember);
    return () => {
      observer.disconnect();
      window.clearTimeout(timer);
      document.removeEventListener('focusin', remember);
    };
  }, []);
}
