/** What one caller may ask of a relay. docs/relay.md states these, and the sizes in `shared/relay`. */
export interface Limits {
  /** From one network address. Receipts and drops, which carry beacons and halts, have as many again. */
  requestsAMinute: number;
  /** In one session. */
  callsAMinute: number;
  connections: number;
  connectionsPerAddress: number;
  /** Envelopes that one sender may have waiting in one mailbox. */
  senderQuota: number;
  /** In a mailbox that holds this many, each sender is down to `RESERVE`. */
  mailboxDepth: number;
}

export const LIMITS: Limits = {
  requestsAMinute: 1200,
  callsAMinute: 12_000,
  connections: 20_000,
  connectionsPerAddress: 1000,
  senderQuota: 2000,
  mailboxDepth: 50_000,
};

/** So that no number of other senders can shut out a beacon or a halt. */
export const RESERVE = 16;
export const SESSIONS_PER_KEY = 8;

/** A token bucket that holds a minute's worth. It goes by elapsed time, which no clock change affects. */
export class Allowance {
  readonly #aMinute: number;
  #left: number;
  #at = performance.now();

  constructor(aMinute: number) {
    this.#aMinute = this.#left = aMinute;
  }

  take(cost: number): boolean {
    const now = performance.now();
    this.#left = Math.min(this.#aMinute, this.#left + ((now - this.#at) * this.#aMinute) / 60_000);
    this.#at = now;
    if (this.#left < cost) return false;
    this.#left -= cost;
    return true;
  }
}
