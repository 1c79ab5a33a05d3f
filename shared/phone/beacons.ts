/** The distress beacon. It needs no PIN and no session, and waits on the shelf for a signal. */
import { sendFromOutside } from '../client/outsider.ts';
import { isOutage } from '../errors.ts';
import type { Position } from '../statement/schema.ts';
import { signStatement, type Statement } from '../statement/statement.ts';
import { SECOND } from '../time.ts';
import { Turns } from '../turns.ts';
import type { PhoneHost } from './host.ts';
import type { Outside } from './outside.ts';

const WAIT_FOR_POSITION = 4 * SECOND;
const RETRY_TICKS = 5;
const MAX_WAITING = 10;

export class Beacons {
  readonly #host: PhoneHost;
  readonly #outside: Outside;
  readonly #turns = new Turns();
  /** Stored, in case the page dies, but held back while the position is looked for. */
  readonly #held = new Set<string>();
  #ticks = 0;
  #sending = 0;

  constructor(host: PhoneHost, outside: Outside) {
    this.#host = host;
    this.#outside = outside;
  }

  get state(): 'nobody' | 'ready' | 'sending' | 'waiting' | 'sent' {
    const { route, beacons, beaconSentAt } = this.#outside.state;
    if (!route?.members.length) return 'nobody';
    if (beacons.length > 0) return this.#held.size > 0 ? 'sending' : 'waiting';
    return beaconSentAt === null ? 'ready' : 'sent';
  }

  /** A position that comes late follows in a second beacon. */
  async raise(): Promise<void> {
    const bare = this.#queue(null);
    if (!bare) return;
    this.#held.add(bare.id);
    const position = this.#host.locate();
    const early = await Promise.race([position, this.#host.sleep(WAIT_FOR_POSITION)]);
    if (early) this.#queue(early, bare.id);
    else void position.then((late) => late && this.#queue(late) && this.send());
    await this.#turns.take(() => this.#flush(true));
    this.#held.delete(bare.id);
    await this.#store({});
  }

  tick(): void {
    if (this.#ticks++ % RETRY_TICKS === 0 && this.#sending === 0) void this.send();
  }

  async send(): Promise<void> {
    this.#sending++;
    await this.#turns.take(() => this.#flush(false));
    this.#sending--;
  }

  #queue(position: Position | null, replacing?: string): Statement | null {
    const { route, beacons } = this.#outside.state;
    if (!route?.members.length) return null;
    const header = { circle: route.circle, device: route.phone, at: this.#host.clock() };
    const beacon = signStatement(route.beacon, header, { kind: 'beacon', position });
    void this.#store({
      beacons: [...beacons.filter(({ id }) => id !== replacing), beacon].slice(-MAX_WAITING),
    });
    return beacon;
  }

  /** Full storage must not stop a beacon. */
  #store(changes: Parameters<Outside['change']>[0]): Promise<void> {
    return this.#outside.change(changes).catch((error: unknown) => this.#host.fault(error));
  }

  async #flush(heldToo: boolean): Promise<void> {
    const { route, relay, beacons } = this.#outside.state;
    if (!route?.members.length) return;
    const ticket = { relay, circle: route.circle, to: route.members };
    try {
      for (const beacon of beacons.filter(({ id }) => heldToo || !this.#held.has(id))) {
        await sendFromOutside(this.#host.network, ticket, route.beacon, beacon);
        const rest = this.#outside.state.beacons.filter(({ id }) => id !== beacon.id);
        await this.#store({ beacons: rest, beaconSentAt: this.#host.clock() });
      }
    } catch (error) {
      if (!isOutage(error)) this.#host.fault(error);
    }
  }
}
