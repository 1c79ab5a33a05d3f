/** The owner's account, behind the PIN: their choices, and the clients that run for as long as the page does. */
import { devicesByMember, type MemberDevice } from '../circles/audience.ts';
import type { Pins } from '../circles/state.ts';
import { firstRecord, newPhoneSecrets } from '../client/owner.ts';
import { StewardError } from '../errors.ts';
import type { Address } from '../identity/address.ts';
import type { Issuer } from '../identity/badge.ts';
import type { Content } from '../statement/schema.ts';
import type { Statement } from '../statement/statement.ts';
import type { Time } from '../time.ts';
import type { Inherited } from './choices.ts';
import type { Stopwatch, TimedHost } from './clock.ts';
import {
  DEVICE_RECORDS,
  DeviceClient,
  newDeviceClientState,
  type DeviceClientState,
} from './device-client.ts';
import type { LockScreenStore } from './lock-screen-store.ts';
import { SealedRecords } from './sealed-records.ts';

/** Event groups keep their records under this prefix, and are run by the page. */
export const GROUP_RECORDS = 'group/';

export interface Choices {
  /** Who is told of a lockout. Null is the whole circle. */
  responders: string[] | null;
  duressContacts: string[];
  /** Left with an issuer's support desk, so that it can find the circle. */
  supportCard: { issuer: string; detail: string } | null;
}

export const NO_CHOICES: Choices = { responders: null, duressContacts: [], supportCard: null };

export interface Untold {
  content: Content<'duress' | 'screen-viewed'>;
  isReal: boolean;
  wallTime: Time;
}

export interface Self {
  name: string;
  choices: Choices;
  /** When they last changed. Zero if that is not known, and null on a new phone until its owner changes one. */
  chosenAt: Time | null;
  /** Null unless the owner came to this phone from another. */
  inherited: Inherited | null;
  issuers: (Issuer & { until: Time | null })[];
  /** The keys of the two device clients. */
  current: string | null;
  waiting: string | null;
  /** From an unlock with the duress PIN until one with the real PIN. Choices made in it are shown and not used. */
  episode: { since: Time; choices: Choices } | null;
  /** Members and acceptances that look removed and admitted, since the duress PIN was given for that. */
  pretence: { removed: string[]; admitted: string[] };
  /** What the duress contacts are to be sent once the relay's time is known. */
  untold: Untold[];
  /** The share that responders hold, and their keys. */
  share: { secret: string; holders: string[] } | null;
  readUntil: Record<string, Time>;
  dismissed: string[];
  /** When a member last reopened the phone after a lockout, by the relay's time. */
  reopenedAt: Time | null;
  /** A member was removed, who may know the recovery phrase. */
  phraseDoubted: boolean;
  /** The owner got their access back on this very phone, and has not changed its PIN since. */
  pinDoubted: boolean;
  /** The owner got their access back, and has not chosen the duress contacts since. */
  choicesLost: boolean;
  /** A sensor with no secret of its own that was added under duress. */
  forcedSensor: string | null;
}

const BLANK: Self = {
  name: '',
  choices: NO_CHOICES,
  chosenAt: 0,
  reopenedAt: null,
  inherited: null,
  issuers: [],
  current: null,
  waiting: null,
  episode: null,
  pretence: { removed: [], admitted: [] },
  untold: [],
  share: null,
  readUntil: {},
  dismissed: [],
  phraseDoubted: false,
  pinDoubted: false,
  choicesLost: false,
  forcedSensor: null,
};

export class PhoneAccount {
  readonly host: TimedHost;
  readonly lockScreen: LockScreenStore;
  readonly dataKey: string;
  readonly records: SealedRecords;
  /** Runs from an unlock by a biometric, until that has been said. */
  sinceReauth: Stopwatch | null = null;
  readonly #deviceClients = new Map<string, DeviceClient>();
  readonly #stops: (() => Promise<void>)[] = [];
  #self: Self;

  private constructor(host: TimedHost, lockScreen: LockScreenStore, dataKey: string, records: SealedRecords) {
    this.host = host;
    this.lockScreen = lockScreen;
    this.dataKey = dataKey;
    this.records = records;
    this.#self = { ...BLANK, ...records.list<Partial<Self>>('self')[0] };
    for (const state of records.list<DeviceClientState>(DEVICE_RECORDS)) this.start(state);
  }

  static async open(host: TimedHost, lockScreen: LockScreenStore, dataKey: string): Promise<PhoneAccount> {
    return new PhoneAccount(host, lockScreen, dataKey, await SealedRecords.open(host.storage, dataKey));
  }

  get self(): Readonly<Self> {
    return this.#self;
  }

  get current(): DeviceClient | null {
    return this.#deviceClients.get(this.#self.current ?? '') ?? null;
  }

  get waiting(): DeviceClient | null {
    return this.#deviceClients.get(this.#self.waiting ?? '') ?? null;
  }

  get deviceClients(): DeviceClient[] {
    return [...this.#deviceClients.values()];
  }

  /** For whatever a thief must not reach on a phone that is cut off. @throws `relay-unreachable`. */
  get live(): DeviceClient {
    if (!this.current || this.current.isReconnecting) throw new StewardError('relay-unreachable');
    return this.current;
  }

  change(changes: Partial<Self>): void {
    this.#self = { ...this.#self, ...changes };
    this.records.put('self', this.#self);
    this.host.changed();
  }

  /** The devices of those of `chosen` who are still in the circle, or of everyone in it. */
  devicesOf(chosen: readonly string[] | null, which: 'all' | 'confirmed' = 'all'): Address[] {
    return this.memberDevices(which)
      .filter(({ member }) => chosen?.includes(member) ?? true)
      .map(({ address }) => address);
  }

  memberDevices(which: 'all' | 'confirmed' = 'all'): MemberDevice[] {
    const { circle, owner } = this.current ?? {};
    return circle && owner ? devicesByMember(owner.replica.truth.world, circle, which) : [];
  }

  start(state: DeviceClientState, first?: Statement): DeviceClient {
    const host = {
      ...this.host,
      records: this.records,
      relay: this.lockScreen.state.relay,
      pins: (): Pins => this.#self.issuers,
      duressContacts: () => this.devicesOf(this.#self.choices.duressContacts),
    };
    const device = new DeviceClient(host, state, first);
    this.#deviceClients.set(device.key, device);
    return device;
  }

  /** A new identity, with an empty circle. */
  async beginCircle(recovery: Address | null): Promise<void> {
    if (this.current) throw new StewardError('not-allowed');
    const secrets = newPhoneSecrets();
    const now = this.host.clock();
    const first = firstRecord(secrets, recovery, now);
    this.change({ current: this.start(newDeviceClientState(secrets, first.id, now), first).key });
    await this.records.saved();
  }

  async end(device: DeviceClient | null): Promise<void> {
    if (!device) return;
    this.#deviceClients.delete(device.key);
    await device.erase();
    this.host.changed();
  }

  alsoStop(stop: () => Promise<void>): void {
    this.#stops.push(stop);
  }

  async stop(): Promise<void> {
    await Promise.all(this.#stops.map((stop) => stop()));
    await Promise.all(this.deviceClients.map(({ client }) => client.stop()));
    await this.records.saved();
  }
}
