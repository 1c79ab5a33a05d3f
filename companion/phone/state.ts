/** Has the page drawn again whenever the phone changes. */
import { createContext, use, useSyncExternalStore } from 'react';
import { StewardError, type ErrorCode } from '../../shared/errors.ts';
import type { Phone } from '../../shared/phone/phone.ts';
import { MINUTE } from '../../shared/time.ts';

const listeners = new Set<() => void>();
let version = 0;
let fullAt = -Infinity;

export function changed(): void {
  version++;
  queueMicrotask(() => listeners.forEach((listener) => listener()));
}

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export function useChanges(): void {
  useSyncExternalStore(subscribe, () => version);
}

export function noteFault(code: ErrorCode): void {
  if (code === 'disk-full') fullAt = performance.now();
  else console.error(`Background work failed, and will be tried again: ${code}`);
}

export const isFull = (): boolean => performance.now() - fullAt < MINUTE;

export const PhoneContext = createContext<Phone | null>(null);

export function usePhone(): Phone {
  const phone = use(PhoneContext);
  if (!phone) throw new StewardError('internal');
  return phone;
}
