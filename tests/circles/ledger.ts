/** A history that costs almost nothing to write: no signatures, and numbers for ids and keys. Story is the faithful one. */
import { KINDS } from '../../shared/statement/kinds.ts';
import type { Content } from '../../shared/statement/schema.ts';
import type { Statement } from '../../shared/statement/statement.ts';
import { wholeSecond } from '../../shared/time.ts';

export const RELAY = 'relay';
export const ISSUER = 'issuer';
export const PINS = [{ key: ISSUER, until: null }];

export interface Account {
  id: string;
  key: string;
}

export const addressOf = (key: string) => ({ key, seal: key, mailbox: key });
export const phoneOf = (key: string) => ({ address: addressOf(key), beacon: 'beacon' });

/** Mulberry32, so that a seed gives the same history everywhere. */
export class Dice {
  #state: number;

  constructor(seed: number) {
    this.#state = Math.imul(seed, 0x9e3779b1);
  }

  below(limit: number) {
    const state = (this.#state = (this.#state + 0x6d2b79f5) | 0);
    let mixed = Math.imul(state ^ (state >>> 15), state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return Math.floor((((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32) * limit);
  }

  oneIn = (odds: number) => this.below(odds) === 0;
  pick = <T>(from: readonly T[]) => from[this.below(from.length)];

  some<T>(from: readonly T[], count: number) {
    const rest = [...from];
    return Array.from({ length: count }, () => rest.splice(this.below(rest.length), 1)[0]);
  }
}

export class Ledger {
  statements: Statement[] = [];
  /** When the circle hears of each statement that was held back. */
  late = new Map<Statement, number>();
  now = 0;
  circle = '';
  #count = 0;

  fresh = () => `#${this.#count++}`;

  /** Each statement takes a millisecond, so this never goes back. */
  goTo(time: number) {
    this.now = Math.max(this.now, wholeSecond(time));
  }

  say(
    signer: string,
    content: Content,
    by: string | null = null,
    circle: string | null = this.circle,
    time = this.now++,
  ) {
    const id = this.fresh();
    const header = { circle, by, signer, at: time, device: null, after: [], factors: ['pin', 'biometric'] };
    const body = Object.assign(header, content);
    const receipt = KINDS[content.kind].receipt === 'none' ? null : { relay: RELAY, time, session: signer };
    const statement = { id, circle: circle ?? id, time, body, sig: '', receipt } as Statement;
    this.statements.push(statement);
    return statement;
  }

  as({ id, key }: Account, content: Content) {
    return this.say(key, content, id);
  }

  vote(member: Account, kind: 'concern' | 'clear' | 'rotate', era: string, device: string) {
    return this.as(member, { kind, era, device, confirmed: true } as Content);
  }

  vouch(member: Account, { id, body }: Statement) {
    return this.as(member, { kind: 'vouch', request: id, key: body.signer, how: 'in-person' });
  }

  request(key: string, phrase?: string) {
    return this.say(key, {
      kind: 'request',
      phone: phoneOf(key),
      proof: phrase ? { key: phrase, sig: '' } : null,
    });
  }

  keep({ id }: Statement, time = this.now++) {
    return this.say(RELAY, { kind: 'kept', change: id }, null, this.circle, time);
  }

  person(recovery?: string): Account {
    const key = this.fresh();
    const content = { phone: phoneOf(key), recovery: recovery ? addressOf(recovery) : null };
    return { id: this.say(key, { kind: 'person', ...content }, null, null).id, key };
  }

  organisation(): Account {
    const key = this.fresh();
    return { id: this.say(key, { kind: 'organisation', console: addressOf(key) }, null, null).id, key };
  }

  /** What the circle has heard by then. */
  heardBy(time: number) {
    return this.statements.filter((one) => (this.late.get(one) ?? one.time) <= time);
  }
}
