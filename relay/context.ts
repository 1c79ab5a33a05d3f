import type { SigningKey } from '../shared/crypto/keys.ts';
import type { ErrorCode } from '../shared/errors.ts';
import type { Clock } from '../shared/time.ts';
import type { Store } from './database.ts';
import { Hub } from './hub.ts';
import { Issuers } from './issuers.ts';
import { LIMITS, type Limits } from './limits.ts';
import { Mailboxes } from './mailboxes.ts';
import { InstanceNews } from './news.ts';
import { Notary } from './notary.ts';

/** What an operator may count. None of it is about a person. */
export interface Counts {
  connected(open: number): void;
  stored(envelopes: number): void;
  expired(envelopes: number): void;
  refused(code: ErrorCode): void;
  failed(): void;
}

const ignore = (): undefined => undefined;
const UNCOUNTED: Counts = {
  connected: ignore,
  stored: ignore,
  expired: ignore,
  refused: ignore,
  failed: ignore,
};

/** The parts of one running relay. */
export interface Context {
  store: Store;
  key: SigningKey;
  clock: Clock;
  limits: Limits;
  counts: Counts;
  hub: Hub;
  news: InstanceNews;
  notary: Notary;
  mailboxes: Mailboxes;
  issuers: Issuers;
  /** Something failed that was not the caller's doing. */
  fault: (error: unknown) => void;
}

export function createContext(
  store: Store,
  key: SigningKey,
  clock: Clock,
  report: Context['fault'],
  { limits = LIMITS, counts = UNCOUNTED }: { limits?: Limits; counts?: Counts } = {},
): Context {
  const parts = { store, clock, limits, counts, hub: new Hub(), news: new InstanceNews() };
  const { hub, news } = parts;
  const issuers = new Issuers(store, hub, clock, news);
  const fault = (error: unknown): void => {
    counts.failed();
    report(error);
  };
  news.on('mail', (mailbox) => hub.wake(mailbox));
  news.on('cut', (phone) => hub.cut(phone));
  news.on('issuers', () => void issuers.load().catch(fault));
  return { ...parts, key, fault, issuers, notary: new Notary(key, clock), mailboxes: new Mailboxes(parts) };
}
