/** How a page reaches the relay that serves it. */
import type { Network } from '../shared/relay/network.ts';
import { SECOND } from '../shared/time.ts';

const PATIENCE = 20 * SECOND;

export const network: Pick<Network, 'request'> = {
  async request(url, body) {
    const response = await fetch(url, {
      ...(body && { method: 'POST', body, headers: { 'content-type': 'application/octet-stream' } }),
      redirect: 'error',
      credentials: 'omit',
      cache: 'no-store',
      signal: AbortSignal.timeout(PATIENCE),
    });
    return { status: response.status, text: await response.text() };
  },
};

export const sleep = (milliseconds: number): Promise<void> =>
  new Promise((resolve) => setTimeout(resolve, milliseconds));

/** Takes the secret after `#`, and leaves it out of the address bar. Opening another such link loads the page afresh. */
export function takeFragment(): string {
  const fragment = location.hash.slice(1);
  history.replaceState(null, '', location.pathname);
  addEventListener('hashchange', () => location.reload());
  return fragment;
}

/** Two tabs would each overwrite what the other stored, so the newer one takes over. */
export function beTheOnlyTab(name: string, onLost: () => void): Promise<void> {
  return new Promise((granted) => {
    const hold = (): Promise<never> => new Promise(() => granted());
    navigator.locks.request(name, { steal: true }, hold).catch(onLost);
  });
}

/** For a favour that a browser may refuse or lack, and that the page works without. */
export function quietly(work: () => Promise<unknown>): void {
  void Promise.resolve()
    .then(work)
    .catch(() => undefined);
}

/** A browser may refuse storage. The page then works, and remembers nothing. */
export function stored<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}
