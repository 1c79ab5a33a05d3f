import type { SigningKey } from '../shared/crypto/keys.ts';
import type { Clock } from '../shared/time.ts';
import type { Store } from './database.ts';
import { Hub } from './hub.ts';
import { Issuers } from './issuers.ts';
import { Mailboxes } from './mailboxes.ts';
import { Notary } from './notary.ts';

/** The parts of one running relay. */
export interface Context {
  store: Store;
  key: SigningKey;
  clock: Clock;
  hub: Hub;
  notary: Notary;
  mailboxes: Mailboxes;
  issuers: Issuers;
  /** Something failed that was not the caller's doing. */
  fault(error: unknown): void;
}

export function createContext(store: Store, key: SigningKey, clock: Clock, fault: Context['fault']): Context {
  const hub = new Hub();
  return {
    store,
    key,
    clock,
    hub,
    fault,
    notary: new Notary(key, clock),
    mailboxes: new Mailboxes(store, hub, clock),
    issuers: new Issuers(store, hub, clock),
  };
}
