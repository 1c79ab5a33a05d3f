/** The distress beacon, and the notice that the phone was erased. They need no PIN and no session, and wait in storage for a signal. */
import { sendBeacon } from '../client/beacon.ts';
import { randomText } from '../crypto/bytes.ts';
import { errorCode, isOutage } from '../errors.ts';
import type { Position } from '../statement/schema.ts';
import { signStatement, type Statement } from '../statement/statement.ts';
import { SECOND } from '../time.ts';
import { Turns } from '../turns.ts';
import type { TimedHost } from './clock.ts';
import type { PhoneHost } from './host.ts';
import type { LockScreenStore, LockScreenState, Press, EmergencyRoute } from './lock-screen-store.ts';

const WAIT_FOR_POSITION = 4 * SECOND;
const RETRY_TICKS = 5;
/** While every mailbox is full, the pause doubles up to this. */
const LONGEST_PAUSE = 320;
const MAX_WAITING = 10;

const isBeacon = ({ content }: Press): boolean => content.kind === 'beacon';

/** Of an erasure. The relay takes that to members who were removed and still vote. */
export const hasAnyoneToTell = ({ members, voters = [] }: EmergencyRoute): boolean =>
  members.length + voters.length > 0;

/** What is left to send once the phone has been erased: all that waited, and the notice of that. */
export function pressesAfterErasing(host: PhoneHost, { route, presses }: LockScreenState): Press[] {
  const isQueued = presses.some((one) => !isBeacon(one) && one.route.phone === route?.phone);
  if (!route || !hasAnyoneToTell(route) || isQueued) return presses;
  const content = { kind: 'erased' } as const;
  return [...presses, { id: randomText(), content, route, wallTime: host.wallClock(), signed: null }];
}

export class Beacons {
  readonly #host: TimedHost;
  readonly #lockScreen: LockScreenStore;
  readonly #turns = new Turns();
  /** Stored, in case the page dies, but held back while the position is looked for. */
  readonly #held = new Set<string>();
  /** The uptime at each press. For one from an earlier page, it is that at which this page found it. */
  readonly #uptimes: Map<string, number>;
  #wait = 0;
  #pause = RETRY_TICKS;
  #sending = 0;

  constructor(host: TimedHost, lockScreen: LockScreenStore) {
    this.#host = host;
    this.#lockScreen = lockScreen;
    this.#uptimes = new Map(lockScreen.state.presses.map(({ id }) => [id, host.uptime()]));
  }

  get state(): 'nobody' | 'ready' | 'sending' | 'waiting' | 'sent' {
    const { route, presses, beaconSentAt } = this.#lockScreen.state;
    if (!route?.members.length) return 'nobody';
    if (presses.some(isBeacon)) return this.#held.size > 0 ? 'sending' : 'waiting';
    return beaconSentAt === null ? 'ready' : 'sent';
  }

  /** A position that comes late follows in a second beacon. */
  async raise(): Promise<void> {
    const id = this.#queue(null);
    if (!id) return;
    this.#held.add(id);
    const position = this.#host.locate();
    const early = await Promise.race([position, this.#host.sleep(WAIT_FOR_POSITION)]);
    if (early) void this.#amend(id, { content: { kind: 'beacon', position: early } });
    else void position.then((late) => (late && this.#queue(late) ? this.send() : undefined));
    await this.#turns.take(() => this.#flush(id));
    this.#held.delete(id);
    await this.#store({});
  }

  tick(): void {
    if (--this.#wait > 0 || this.#sending > 0) return;
    this.#wait = this.#pause;
    void this.send();
  }

  async send(): Promise<void> {
    this.#sending++;
    await this.#turns.take(() => this.#flush());
    this.#sending--;
  }

  #queue(position: Position | null): string | null {
    const { route, presses } = this.#lockScreen.state;
    if (!route?.members.length) return null;
    const id = randomText();
    const content = { kind: 'beacon', position } as const;
    const press = { id, content, route, wallTime: this.#host.wallClock(), signed: null };
    this.#uptimes.set(id, this.#host.uptime());
    const beacons = [...presses.filter(isBeacon), press].slice(-MAX_WAITING);
    void this.#store({ presses: [...beacons, ...presses.filter((one) => !isBeacon(one))] });
    return id;
  }

  #amend(id: string, changes: Partial<Press>): Promise<void> {
    const presses = this.#lockScreen.state.presses.map((one) =>
      one.id === id ? { ...one, ...changes } : one,
    );
    return this.#store({ presses });
  }

  /** Full storage must not stop a beacon. */
  #store(changes: Partial<LockScreenState>): Promise<void> {
    return this.#lockScreen.change(changes).catch((error: unknown) => this.#host.fault(error));
  }

  /** Dates it to the press, by the relay's time. It is stored, so that a retry is the same statement. */
  async #sign({ id, content, route, wallTime }: Press): Promise<Statement> {
    const host = this.#host;
    const now = await host.time.ask();
    const age = Math.max(
      host.wallClock() - wallTime,
      host.uptime() - (this.#uptimes.get(id) ?? host.uptime()),
    );
    const header = { circle: route.circle, device: route.phone, at: Math.max(0, Math.round(now - age)) };
    const signed = signStatement(route.beacon, header, content);
    this.#uptimes.delete(id);
    void this.#amend(id, { signed });
    return signed;
  }

  async #deliver(press: Press): Promise<void> {
    const statement = press.signed ?? (await this.#sign(press));
    const { relay, route: present } = this.#lockScreen.state;
    // Someone may have been removed or admitted since the press.
    const { circle, members } = present?.circle === press.route.circle ? present : press.route;
    if (members.length === 0 && isBeacon(press)) return;
    await sendBeacon(this.#host.network, { relay, circle, to: members }, press.route.beacon, statement);
    const presses = this.#lockScreen.state.presses.filter(({ id }) => id !== press.id);
    await this.#store(isBeacon(press) ? { presses, beaconSentAt: this.#host.clock() } : { presses });
  }

  /** Of those that are held back, only `released` goes. */
  async #flush(released?: string): Promise<void> {
    const due = this.#lockScreen.state.presses.filter(({ id }) => id === released || !this.#held.has(id));
    for (const press of due) {
      try {
        await this.#deliver(press);
        this.#pause = RETRY_TICKS;
      } catch (error) {
        const isFull = errorCode(error) === 'mailbox-full';
        this.#wait = this.#pause = isFull ? Math.min(2 * this.#pause, LONGEST_PAUSE) : RETRY_TICKS;
        if (isFull || isOutage(error)) return;
        this.#host.fault(error);
      }
    }
  }
}
