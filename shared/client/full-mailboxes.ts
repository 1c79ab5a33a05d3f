import { HOUR, MINUTE, type Time } from '../time.ts';
import type { AgreedClock } from './agreed-clock.ts';
import type { Parcel } from './store.ts';

const FIRST_PAUSE = MINUTE;
const LONGEST_PAUSE = HOUR;

interface Blocked {
  refusedAt: Time;
  pause: number;
  /** The oldest of our envelopes in it at the last ping. Null if there was none, and absent before any ping. */
  oldest?: number | null;
  wasCollected: boolean;
}

/** Mailboxes in which our quota is full. Each is tried again ever more seldom, and holds up no other. */
export class FullMailboxes {
  readonly #blocked = new Map<string, Blocked>();

  get isEmpty(): boolean {
    return this.#blocked.size === 0;
  }

  has(mailbox: string): boolean {
    return this.#blocked.has(mailbox);
  }

  refused(mailbox: string, now: Time): void {
    const before = this.#blocked.get(mailbox);
    const pause = before ? Math.min(2 * before.pause, LONGEST_PAUSE) : FIRST_PAUSE;
    this.#blocked.set(mailbox, { ...before, refusedAt: now, pause, wasCollected: false });
  }

  accepted(mailbox: string): void {
    this.#blocked.delete(mailbox);
  }

  /** `uncollected` holds, for each mailbox, the oldest of our envelopes that is still in it. */
  noteCollected(uncollected: Record<string, number>): void {
    for (const [mailbox, blocked] of this.#blocked) {
      const oldest = uncollected[mailbox] ?? null;
      blocked.wasCollected ||= blocked.oldest === undefined ? oldest === null : oldest !== blocked.oldest;
      blocked.oldest = oldest;
    }
  }

  /**
   * A full mailbox gets one parcel as a probe, and only when it may have room. An alert or a signature is chosen
   * first, so that it never waits behind a parcel that is too large to fit.
   */
  worthTrying(parcels: readonly Parcel[], time: AgreedClock): Parcel[] {
    const probes = [...this.#blocked]
      .filter(([, { wasCollected, refusedAt, pause }]) => wasCollected || !time.isFresh(refusedAt, pause))
      .map(([mailbox]) => {
        const waiting = parcels.filter(({ to }) => to.mailbox === mailbox);
        return waiting.find(({ urgent, signing }) => urgent === true || signing !== null) ?? waiting[0];
      });
    return parcels.filter((parcel) => !this.has(parcel.to.mailbox) || probes.includes(parcel));
  }
}
