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
import { PhoneAccount } from './account.ts';
import { LockoutLine } from './lockout.ts';
import { LockScreenStore, PHONE_FORMAT, type LockScreenState } from './lock-screen-store.ts';
import { PinWait } from './pin-wait.ts';
import {
  openSlots,
  pinKey,
  pinSlots,
  sealSlot,
  secondSlot,
  secretKey,
  spokenKey,
  type OpenedKey,
  type ChosenPins,
  type SecondWay,
} from './ways-in.ts';

export const GRACES = [0, MINUTE, 5 * MINUTE, 15 * MINUTE] as const;

export type Phase = 'new' | 'locked' | 'emergency-only' | 'new-pin' | 'open';

/** For a biometric, `verified` is the browser's word. */
export type UnlockProof =
  { kind: 'pin' | 'spoken'; text: string } | { kind: 'biometric'; verified: boolean; secret: string | null };

export interface SetUp extends ChosenPins {
  name: string;
  second: SecondWay;
  emergency: Emergency;
  grace: number;
  /** Null for someone who is going to ask for the access that they had. */
  circle: { recovery: Address | null } | null;
}

const WRONG: Record<UnlockProof['kind'], ErrorCode> = {
  pin: 'wrong-pin',
  spoken: 'wrong-spoken',
  biometric: 'biometric-refused',
};

interface Parts {
  lockScreen: LockScreenStore;
  beacons: Beacons;
  line: LockoutLine;
  wait: PinWait;
}

export class Phone {
  readonly host: TimedHost;
  readonly #tries = new Turns();
  readonly #busy = new Map<string, Promise<void>>();
  #parts: Parts | null = null;
  #account: PhoneAccount | null = null;
  #unlocked = false;
  /** Known from the last PIN that was confirmed. */
  #duressSlot = 0;

  private constructor(host: PhoneHost) {
    this.host = withClock(host);
  }

  /** @throws `vault-damaged` or `newer-version`. */
  static async open(host: PhoneHost): Promise<Phone> {
    const phone = new Phone(host);
    const lockScreen = await LockScreenStore.load(host);
    if (!lockScreen) return phone;
    phone.host.time.offset = lockScreen.state.clockOffset;
    phone.#adopt(lockScreen);
    return phone;
  }

  get phase(): Phase {
    if (!this.#parts) return 'new';
    const { reopened, failures } = this.lockScreen.state;
    if (reopened) return 'new-pin';
    if (this.#unlocked) return 'open';
    return failures >= LOCKOUT.emergencyOnly ? 'emergency-only' : 'locked';
  }

  get lockScreen(): LockScreenStore {
    return this.#setUp().lockScreen;
  }

  get beacons(): Beacons {
    return this.#setUp().beacons;
  }

  /** @throws `not-allowed` unless the phone is open. */
  get account(): PhoneAccount {
    if (!this.#account || this.phase !== 'open') throw new StewardError('not-allowed');
    return this.#account;
  }

  /** For what goes on behind the lock screen. Nothing of it may be shown. */
  get running(): PhoneAccount | null {
    return this.#account;
  }

  get canUseBiometric(): boolean {
    const { biometric } = this.lockScreen.state.ways;
    return biometric !== null && (biometric.sealed !== null || this.#account !== null);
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
    const blank: LockScreenState = {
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
    const erased = (old: LockScreenState): LockScreenState => ({
      ...blank,
      route: old.route && { ...old.route, responders: [] },
      presses: pressesAfterErasing(this.host, old),
    });
    const lockScreen = await (this.#parts?.lockScreen.replace(erased) ??
      LockScreenStore.create(this.host, blank));
    const account = await PhoneAccount.open(this.host, lockScreen, dataKey);
    account.change({ name, issuers: directory.issuers.map((issuer) => ({ ...issuer, until: null })) });
    await (circle ? account.beginCircle(circle.recovery) : account.records.saved());
    this.#adopt(lockScreen);
    this.#enter(account);
  }

  /** @throws `wrong-pin`, `wrong-spoken`, `biometric-refused` or `too-many-tries`. */
  async unlock(proof: UnlockProof): Promise<void> {
    const { dataKey, duress } = await this.#try(proof);
    const account = await this.#openAccount(dataKey);
    // A finger or a voice can be forced, so only the real PIN ends what the duress PIN began.
    const stays = proof.kind !== 'pin' && account.self.episode !== null;
    const episode = duress || stays ? (account.self.episode ?? newEpisode(account)) : null;
    if (account.self.episode && !episode) endPretence(account, false);
    account.change({ episode });
    soundAlarm(account, episode !== null);
    if (proof.kind === 'biometric' && !episode) account.sinceReauth = this.host.time.stopwatch();
    this.#enter(account);
  }

  lock(): void {
    this.#unlocked = false;
    this.host.changed();
  }

  /** Fresh authentication on an open phone. A failure counts like any other. Only with `endsDuress` does the real PIN outweigh an unlock under duress. */
  async confirm(pin: string, endsDuress = false): Promise<{ duress: boolean }> {
    const { account } = this;
    const opened = await this.#try({ kind: 'pin', text: pin });
    this.#duressSlot = opened.duress ? opened.index : 1 - opened.index;
    const duress = opened.duress || (account.self.episode !== null && !endsDuress);
    // Here, so that it goes out even if what was asked for then fails.
    soundAlarm(account, duress);
    return { duress };
  }

  /** Under duress only the duress PIN changes, so whoever forces it learns no way to the real screens. */
  async changePins(pins: ChosenPins, { duress }: { duress: boolean }): Promise<void> {
    const { account, lockScreen } = this;
    const { salt, pins: before } = lockScreen.state.ways;
    const slots = await pinSlots(pins, salt, account.dataKey);
    const key = await pinKey(pins.pin, salt);
    // The real PIN must never come to open the duress screens.
    const isReal = (await openSlots(key, before))?.duress === false;
    const pretended = await sealSlot(key, { dataKey: account.dataKey, duress: true });
    const forced = isReal ? before : before.with(this.#duressSlot, pretended).sort();
    await lockScreen.changeWays({ pins: duress ? forced : slots });
    if (!duress) account.change({ pinDoubted: false });
  }

  /** Null turns the sensor off. A way that is added under duress leads only to the duress screens. */
  async changeWay(way: SecondWay | null, { duress }: { duress: boolean }): Promise<void> {
    const { account, lockScreen } = this;
    if (way?.kind === 'biometric') account.change({ forcedSensor: duress ? way.id : null });
    const opened = { dataKey: account.dataKey, duress };
    await lockScreen.changeWays(
      way ? await secondSlot(way, lockScreen.state.ways.salt, opened) : { biometric: null },
    );
  }

  /** For someone who has forgotten their PIN, or whose first call went unanswered. */
  askResponders(): Promise<void> {
    return this.lockScreen.change({ lockout: { id: null } });
  }

  /** Within an hour, by the relay's time, of a member's confirming the owner in person. @throws `relay-unreachable`. */
  async chooseNewPins(pins: ChosenPins): Promise<void> {
    const { lockScreen } = this;
    const now = await this.host.time.ask();
    const { reopened, ways } = lockScreen.state;
    const opened = reopened && (await openSlots(await secretKey(reopened.share), ways.shares));
    if (!opened || reopened.until < now) throw new StewardError('not-allowed');
    const slots = await pinSlots(pins, ways.salt, opened.dataKey);
    const account = await this.#openAccount(opened.dataKey);
    account.change({ episode: null, share: null, reopenedAt: now });
    await account.records.saved();
    this.#unlocked = true;
    await lockScreen.change({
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
    const account = this.#account;
    const { time } = this.host;
    time.tick();
    if (!parts) return;
    if (Math.abs(time.offset - parts.lockScreen.state.clockOffset) > JUMP)
      this.#once('offset', () => parts.lockScreen.change({ clockOffset: time.offset }));
    parts.beacons.tick();
    this.#once('wait', () => parts.wait.tick());
    this.#once('lockout', () => parts.line.tick());
    if (!account) return;
    for (const device of account.deviceClients) device.client.tick();
    this.#once('chores', () => doChores(account));
    this.#once('saving', () => account.records.saved());
  }

  async stop(): Promise<void> {
    const parts = this.#parts;
    const account = this.#account;
    this.#unlocked = false;
    this.#account = null;
    await Promise.all([account?.stop(), parts?.line.stop(), ...this.#busy.values()]);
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

  #adopt(lockScreen: LockScreenStore): void {
    this.#parts = {
      lockScreen,
      beacons: new Beacons(this.host, lockScreen),
      line: new LockoutLine(this.host, lockScreen),
      wait: new PinWait(this.host, lockScreen),
    };
  }

  #openAccount(dataKey: string): Promise<PhoneAccount> {
    return this.#tries.take(
      async () => (this.#account ??= await PhoneAccount.open(this.host, this.lockScreen, dataKey)),
    );
  }

  #enter(account: PhoneAccount): void {
    this.#account = account;
    this.#unlocked = true;
    this.tick();
    this.host.changed();
  }

  async #check(proof: UnlockProof): Promise<(OpenedKey & { index: number }) | null> {
    const { salt, pins, spoken, biometric } = this.lockScreen.state.ways;
    if (proof.kind === 'pin') return openSlots(await pinKey(proof.text, salt), pins);
    if (proof.kind !== 'biometric') return openSlots(await spokenKey(proof.text, salt), [spoken]);
    if (!proof.verified || !biometric) return null;
    if (biometric.sealed !== null) return openSlots(await secretKey(proof.secret ?? ''), [biometric.sealed]);
    const account = this.#account;
    return (
      account && { dataKey: account.dataKey, duress: account.self.forcedSensor === biometric.id, index: 0 }
    );
  }

  #try(proof: UnlockProof): Promise<OpenedKey & { index: number }> {
    return this.#tries.take(async () => {
      const { lockScreen, wait } = this;
      if (wait > 0) throw new StewardError('too-many-tries', { seconds: Math.ceil(wait / SECOND) });
      const before = lockScreen.state;
      const failures = before.failures + 1;
      const isHeard = (before.route?.responders.length ?? 0) > 0;
      const failed = {
        failures,
        failedBy: null,
        lockout: before.lockout ?? (failures >= LOCKOUT.emergencyOnly ? { id: null } : null),
        guarded: before.guarded || (failures >= LOCKOUT.blocked && isHeard),
      };
      // Stored as a failure first, so that closing the page in time does not give a free guess.
      const opened = await lockScreen.presuming(failed, () => this.#check(proof));
      if (opened) {
        await lockScreen.change({ failures: 0, lockout: before.guarded ? before.lockout : null });
        return opened;
      }
      if (failures >= LOCKOUT.emergencyOnly) this.#unlocked = false;
      this.#setUp().wait.restart();
      await lockScreen.change(failed);
      throw new StewardError(WRONG[proof.kind]);
    });
  }
}
