/** A resident's phone, apart from its screens: who is let in, and what follows when they are not. */
import { randomText } from '../crypto/bytes.ts';
import { nameSchema } from '../crypto/schemas.ts';
import { errorCode, isOutage, StewardError, type ErrorCode } from '../errors.ts';
import { newDevice, type Address } from '../identity/address.ts';
import { fetchInfo } from '../relay/sessionless.ts';
import { LOCKOUT } from '../staff/pins.ts';
import { emergencySchema, type Emergency } from '../staff/terms.ts';
import { MINUTE, SECOND } from '../time.ts';
import { Turns } from '../turns.ts';
import { Beacons, pressesAfterErasing } from './beacons.ts';
import { doChores } from './chores.ts';
import { JUMP, withClock, type TimedHost } from './clock.ts';
import { endPretence, newEpisode, soundAlarm } from './duress.ts';
import type { PhoneHost } from './host.ts';
import { Inside } from './inside.ts';
import { LockoutLine } from './lockout.ts';
import { Outside, PHONE_FORMAT, type OutsideState } from './outside.ts';
import { PinWait } from './pin-wait.ts';
import {
  openSlots,
  pinKey,
  pinSlots,
  sealSlot,
  secondSlot,
  secretKey,
  spokenKey,
  type Opened,
  type Pins,
  type SecondWay,
} from './ways-in.ts';

export const GRACES = [0, MINUTE, 5 * MINUTE, 15 * MINUTE] as const;

export type Phase = 'new' | 'locked' | 'emergency-only' | 'new-pin' | 'open';

/** For a biometric, `verified` is the browser's word. */
export type Proof =
  { kind: 'pin' | 'spoken'; text: string } | { kind: 'biometric'; verified: boolean; secret: string | null };

export interface SetUp extends Pins {
  name: string;
  second: SecondWay;
  emergency: Emergency;
  grace: number;
  /** Null for someone who is going to ask for the access that they had. */
  circle: { recovery: Address | null } | null;
}

const WRONG: Record<Proof['kind'], ErrorCode> = {
  pin: 'wrong-pin',
  spoken: 'wrong-spoken',
  biometric: 'biometric-refused',
};

interface Parts {
  outside: Outside;
  beacons: Beacons;
  line: LockoutLine;
  wait: PinWait;
}

export class Phone {
  readonly host: TimedHost;
  readonly #tries = new Turns();
  readonly #busy = new Map<string, Promise<void>>();
  #parts: Parts | null = null;
  #inside: Inside | null = null;
  #unlocked = false;
  /** Known from the last PIN that was confirmed. */
  #duressSlot = 0;

  private constructor(host: PhoneHost) {
    this.host = withClock(host);
  }

  /** @throws `vault-damaged` or `newer-version`. */
  static async open(host: PhoneHost): Promise<Phone> {
    const phone = new Phone(host);
    const outside = await Outside.load(host);
    if (!outside) return phone;
    phone.host.time.offset = outside.state.clockOffset;
    phone.#adopt(outside);
    return phone;
  }

  get phase(): Phase {
    if (!this.#parts) return 'new';
    const { reopened, failures } = this.outside.state;
    if (reopened) return 'new-pin';
    if (this.#unlocked) return 'open';
    return failures >= LOCKOUT.emergencyOnly ? 'emergency-only' : 'locked';
  }

  get outside(): Outside {
    return this.#setUp().outside;
  }

  get beacons(): Beacons {
    return this.#setUp().beacons;
  }

  /** @throws `not-allowed` unless the phone is open. */
  get inside(): Inside {
    if (!this.#inside || this.phase !== 'open') throw new StewardError('not-allowed');
    return this.#inside;
  }

  /** For what goes on behind the lock screen. Nothing of it may be shown. */
  get running(): Inside | null {
    return this.#inside;
  }

  get canUseBiometric(): boolean {
    const { biometric } = this.outside.state.ways;
    return biometric !== null && (biometric.sealed !== null || this.#inside !== null);
  }

  /** Until the next try. */
  get wait(): number {
    return this.#setUp().wait.left;
  }

  /**
   * On a phone that is set up already, this erases all but the way to the circle, which the beacon still needs.
   * Anyone can do that without a PIN, so the circle is told.
   */
  async setUp({ name, second, emergency, grace, circle, ...pins }: SetUp): Promise<void> {
    if (!nameSchema.safeParse(name).success || !emergencySchema.safeParse(emergency).success)
      throw new StewardError('bad-input');
    const salt = randomText();
    const dataKey = randomText();
    const slots = {
      pins: await pinSlots(pins, salt, dataKey),
      ...(await secondSlot(second, salt, { dataKey, duress: false })),
    };
    const { url, network } = this.host;
    const { key, directory, time } = await fetchInfo(network, url);
    this.host.time.hear(time);
    await this.stop();
    const blank: OutsideState = {
      v: PHONE_FORMAT,
      relay: { url, key },
      ways: { salt, spoken: null, biometric: null, shares: [], ...slots },
      emergency,
      grace,
      failures: 0,
      failedBy: null,
      clockOffset: this.host.time.offset,
      guarded: false,
      route: null,
      door: newDevice(),
      lockout: null,
      reopened: null,
      presses: [],
      beaconSentAt: null,
    };
    const erased = (old: OutsideState): OutsideState => ({
      ...blank,
      route: old.route && { ...old.route, responders: [] },
      presses: pressesAfterErasing(this.host, old),
    });
    const outside = await (this.#parts?.outside.replace(erased) ?? Outside.create(this.host, blank));
    const inside = await Inside.open(this.host, outside, dataKey);
    inside.change({ name, issuers: directory.issuers.map((issuer) => ({ ...issuer, until: null })) });
    await (circle ? inside.beginCircle(circle.recovery) : inside.records.saved());
    this.#adopt(outside);
    this.#enter(inside);
  }

  /** @throws `wrong-pin`, `wrong-spoken`, `biometric-refused` or `too-many-tries`. */
  async unlock(proof: Proof): Promise<void> {
    const { dataKey, duress } = await this.#try(proof);
    const inside = await this.#openInside(dataKey);
    // A finger or a voice can be forced, so only the real PIN ends what the duress PIN began.
    const stays = proof.kind !== 'pin' && inside.self.episode !== null;
    const episode = duress || stays ? (inside.self.episode ?? newEpisode(inside)) : null;
    if (inside.self.episode && !episode) endPretence(inside, false);
    inside.change({ episode });
    soundAlarm(inside, episode !== null);
    if (proof.kind === 'biometric' && !episode) inside.sinceReauth = this.host.time.stopwatch();
    this.#enter(inside);
  }

  lock(): void {
    this.#unlocked = false;
    this.host.changed();
  }

  /** Fresh authentication on an open phone. A failure counts like any other. Only with `endsDuress` does the real PIN outweigh an unlock under duress. */
  async confirm(pin: string, endsDuress = false): Promise<{ duress: boolean }> {
    const { inside } = this;
    const opened = await this.#try({ kind: 'pin', text: pin });
    this.#duressSlot = opened.duress ? opened.index : 1 - opened.index;
    const duress = opened.duress || (inside.self.episode !== null && !endsDuress);
    // Here, so that it goes out even if what was asked for then fails.
    soundAlarm(inside, duress);
    return { duress };
  }

  /** Under duress only the duress PIN changes, so whoever forces it learns no way to the real screens. */
  async changePins(pins: Pins, { duress }: { duress: boolean }): Promise<void> {
    const { inside, outside } = this;
    const { salt, pins: before } = outside.state.ways;
    const slots = await pinSlots(pins, salt, inside.dataKey);
    const key = await pinKey(pins.pin, salt);
    // The real PIN must never come to open the duress screens.
    const isReal = (await openSlots(key, before))?.duress === false;
    const pretended = await sealSlot(key, { dataKey: inside.dataKey, duress: true });
    const forced = isReal ? before : before.with(this.#duressSlot, pretended).sort();
    await outside.changeWays({ pins: duress ? forced : slots });
    if (!duress) inside.change({ pinDoubted: false });
  }

  /** Null turns the sensor off. A way that is added under duress leads only to the duress screens. */
  async changeWay(way: SecondWay | null, { duress }: { duress: boolean }): Promise<void> {
    const { inside, outside } = this;
    if (way?.kind === 'biometric') inside.change({ forcedSensor: duress ? way.id : null });
    const opened = { dataKey: inside.dataKey, duress };
    await outside.changeWays(
      way ? await secondSlot(way, outside.state.ways.salt, opened) : { biometric: null },
    );
  }

  /** For someone who has forgotten their PIN, or whose first call went unanswered. */
  askResponders(): Promise<void> {
    return this.outside.change({ lockout: { id: null } });
  }

  /** Within an hour, by the relay's time, of a member's confirming the owner in person. @throws `relay-unreachable`. */
  async chooseNewPins(pins: Pins): Promise<void> {
    const { outside } = this;
    const now = await this.host.time.ask();
    const { reopened, ways } = outside.state;
    const opened = reopened && (await openSlots(await secretKey(reopened.share), ways.shares));
    if (!opened || reopened.until < now) throw new StewardError('not-allowed');
    const slots = await pinSlots(pins, ways.salt, opened.dataKey);
    const inside = await this.#openInside(opened.dataKey);
    inside.change({ episode: null, share: null, reopenedAt: now });
    await inside.records.saved();
    this.#unlocked = true;
    await outside.change({
      ways: { ...ways, pins: slots },
      failures: 0,
      guarded: false,
      lockout: null,
      reopened: null,
    });
  }

  /** About once a second. */
  tick(): void {
    const parts = this.#parts;
    const inside = this.#inside;
    const { time } = this.host;
    time.tick();
    if (!parts) return;
    if (Math.abs(time.offset - parts.outside.state.clockOffset) > JUMP)
      this.#once('offset', () => parts.outside.change({ clockOffset: time.offset }));
    parts.beacons.tick();
    this.#once('wait', () => parts.wait.tick());
    this.#once('lockout', () => parts.line.tick());
    if (!inside) return;
    for (const life of inside.lives) life.client.tick();
    this.#once('chores', () => doChores(inside));
    this.#once('saving', () => inside.records.saved());
  }

  async stop(): Promise<void> {
    const parts = this.#parts;
    const inside = this.#inside;
    this.#unlocked = false;
    this.#inside = null;
    await Promise.all([inside?.stop(), parts?.line.stop(), ...this.#busy.values()]);
  }

  #once(name: string, work: () => Promise<void>): void {
    if (this.#busy.has(name)) return;
    const report = (error: unknown): void => {
      if (!isOutage(error) && errorCode(error) !== 'clock-differs') this.host.fault(error);
    };
    this.#busy.set(
      name,
      work()
        .catch(report)
        .finally(() => this.#busy.delete(name)),
    );
  }

  #setUp(): Parts {
    if (!this.#parts) throw new StewardError('not-allowed');
    return this.#parts;
  }

  #adopt(outside: Outside): void {
    this.#parts = {
      outside,
      beacons: new Beacons(this.host, outside),
      line: new LockoutLine(this.host, outside),
      wait: new PinWait(this.host, outside),
    };
  }

  #openInside(dataKey: string): Promise<Inside> {
    return this.#tries.take(
      async () => (this.#inside ??= await Inside.open(this.host, this.outside, dataKey)),
    );
  }

  #enter(inside: Inside): void {
    this.#inside = inside;
    this.#unlocked = true;
    this.tick();
    this.host.changed();
  }

  async #check(proof: Proof): Promise<(Opened & { index: number }) | null> {
    const { salt, pins, spoken, biometric } = this.outside.state.ways;
    if (proof.kind === 'pin') return openSlots(await pinKey(proof.text, salt), pins);
    if (proof.kind !== 'biometric') return openSlots(await spokenKey(proof.text, salt), [spoken]);
    if (!proof.verified || !biometric) return null;
    if (biometric.sealed !== null) return openSlots(await secretKey(proof.secret ?? ''), [biometric.sealed]);
    const inside = this.#inside;
    return inside && { dataKey: inside.dataKey, duress: inside.self.forcedSensor === biometric.id, index: 0 };
  }

  #try(proof: Proof): Promise<Opened & { index: number }> {
    return this.#tries.take(async () => {
      const { outside, wait } = this;
      if (wait > 0) throw new StewardError('too-many-tries', { seconds: Math.ceil(wait / SECOND) });
      const before = outside.state;
      const failures = before.failures + 1;
      const isHeard = (before.route?.responders.length ?? 0) > 0;
      const failed = {
        failures,
        failedBy: null,
        lockout: before.lockout ?? (failures >= LOCKOUT.emergencyOnly ? { id: null } : null),
        guarded: before.guarded || (failures >= LOCKOUT.blocked && isHeard),
      };
      // Stored as a failure first, so that closing the page in time does not give a free guess.
      const opened = await outside.presuming(failed, () => this.#check(proof));
      if (opened) {
        await outside.change({ failures: 0, lockout: before.guarded ? before.lockout : null });
        return opened;
      }
      if (failures >= LOCKOUT.emergencyOnly) this.#unlocked = false;
      this.#setUp().wait.restart();
      await outside.change(failed);
      throw new StewardError(WRONG[proof.kind]);
    });
  }
}
