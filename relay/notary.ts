import type { SigningKey } from '../shared/crypto/keys.ts';
import { issueReceipt } from '../shared/statement/receipt.ts';
import type { Receipt } from '../shared/statement/schema.ts';
import type { Clock, Time } from '../shared/time.ts';

/** Under a second, so that no crowd of receipts can move one across a deadline. */
const LONGEST_LEAD = 900;

/** Dates statements that it cannot read. It keeps no record of having done so. */
export class Notary {
  readonly #key: SigningKey;
  readonly #clock: Clock;
  #last: Time = 0;

  constructor(key: SigningKey, clock: Clock) {
    this.#key = key;
    this.#clock = clock;
  }

  /** Receipts of one instant are a millisecond apart, so statements count in the order in which they came. */
  now(): Time {
    const now = Math.floor(this.#clock());
    const lead = this.#last + 1 - now;
    this.#last = lead > 0 && lead <= LONGEST_LEAD + 1 ? now + Math.min(lead, LONGEST_LEAD) : now;
    return this.#last;
  }

  date(subject: string, session: string | null): Receipt {
    return issueReceipt(this.#key, subject, this.now(), session);
  }
}
