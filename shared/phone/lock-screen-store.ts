/**
 * What the phone can reach with no PIN: the count of failures, the emergency tools and the sealed data key. It holds
 * members' keys and mailboxes, and no name. Its own key is one that the browser uses but does not hand to a script.
 */
import type { SigningKey } from '../crypto/keys.ts';
import { StewardError } from '../errors.ts';
import type { Address, Device } from '../identity/address.ts';
import type { Relay } from '../relay/network.ts';
import type { Emergency } from '../staff/terms.ts';
import type { Content } from '../statement/schema.ts';
import type { Statement } from '../statement/statement.ts';
import type { Time } from '../time.ts';
import { Turns } from '../turns.ts';
import type { PhoneHost } from './host.ts';
import { openValue, sealValue, type StoredValue } from './storage.ts';
import type { Ways } from './ways-in.ts';

export const PHONE_FORMAT = 2;
/** Phones already hold the state under this key, and it is part of the seal. */
const STORAGE_KEY = 'outside';

/** Where a beacon or a lockout goes. */
export interface EmergencyRoute {
  circle: string;
  phone: string;
  beacon: SigningKey;
  members: Address[];
  responders: Address[];
  /** Where a request goes: the confirmed voters, as of the phone's last session. Release 0.2 did not note them. */
  voters?: Address[];
}

/** A beacon, or the notice of an erasure, that has yet to be sent. */
export interface Press {
  id: string;
  content: Content<'beacon' | 'erased'>;
  /** As it was then, since the phone may have other keys or another circle by the time that it has a signal. */
  route: EmergencyRoute;
  wallTime: Time;
  /** Null until the relay has given its time. */
  signed: Statement | null;
}

export interface LockScreenState {
  v: number;
  relay: Relay;
  ways: Ways;
  emergency: Emergency;
  /** How long the page may be out of sight before it locks. */
  grace: number;
  failures: number;
  /** The relay's time by which the last failure had happened. Null until it has been asked. */
  failedBy: Time | null;
  /** The relay's time less the wall clock's, when it was last heard. */
  clockOffset: number;
  /** After five failures the circle stays hidden until a member confirms the owner in person. */
  guarded: boolean;
  route: EmergencyRoute | null;
  /** Signs lockouts, and gets the share back. */
  door: Device;
  /** `id` is null until it has been sent. */
  lockout: { id: string | null } | null;
  reopened: { share: string; until: Time } | null;
  presses: Press[];
  beaconSentAt: Time | null;
}

/** Release 0.2 signed a beacon at the press, and went by the wall clock. */
type FirstFormat = Omit<LockScreenState, 'failedBy' | 'clockOffset' | 'presses'> & {
  beacons: (Statement & Statement<'beacon'>)[];
};

function upgrade({ beacons, ...state }: FirstFormat): LockScreenState {
  const { route } = state;
  const presses = beacons.flatMap((signed): Press[] => {
    const { position, at } = signed.body;
    return route
      ? [{ id: signed.id, content: { kind: 'beacon', position }, route, wallTime: at, signed }]
      : [];
  });
  return { ...state, v: PHONE_FORMAT, failedBy: null, clockOffset: 0, presses };
}

export class LockScreenStore {
  readonly #host: PhoneHost;
  readonly #key: CryptoKey;
  readonly #turns = new Turns();
  #state: LockScreenState;
  #presumed: Partial<LockScreenState> = {};
  #isReplaced = false;

  private constructor(host: PhoneHost, key: CryptoKey, state: LockScreenState) {
    this.#host = host;
    this.#key = key;
    this.#state = state;
  }

  /** Null on a phone that has not been set up. @throws `vault-damaged` or `newer-version`. */
  static async load(host: PhoneHost): Promise<LockScreenStore | null> {
    const stored = await host.storage.load();
    const key = stored.get('key');
    const sealed = stored.get(STORAGE_KEY);
    if (!key && !sealed) return null;
    if (!key || key instanceof Uint8Array || !(sealed instanceof Uint8Array))
      throw new StewardError('vault-damaged');
    const state = await openValue<LockScreenState | FirstFormat>(key, STORAGE_KEY, sealed);
    if (!state) throw new StewardError('vault-damaged');
    if (state.v > PHONE_FORMAT) throw new StewardError('newer-version');
    return new LockScreenStore(host, key, 'beacons' in state ? upgrade(state) : state);
  }

  /** Replaces all that is in storage, in one write. */
  static async create(host: PhoneHost, state: LockScreenState): Promise<LockScreenStore> {
    const key = await crypto.subtle.generateKey({ name: 'AES-GCM', length: 256 }, false, [
      'encrypt',
      'decrypt',
    ]);
    const changes = new Map<string, StoredValue | null>(
      [...(await host.storage.load()).keys()].map((place) => [place, null]),
    );
    await host.storage.write(
      changes.set('key', key).set(STORAGE_KEY, await sealValue(key, STORAGE_KEY, state)),
    );
    return new LockScreenStore(host, key, state);
  }

  get state(): Readonly<LockScreenState> {
    return this.#state;
  }

  /** As `create` does. This one then writes no more, since what it sealed could not be opened. */
  replace(next: (state: LockScreenState) => LockScreenState): Promise<LockScreenStore> {
    return this.#turns.take(async () => {
      const lockScreen = await LockScreenStore.create(this.#host, next(this.#state));
      this.#isReplaced = true;
      return lockScreen;
    });
  }

  /** It holds at once, and the promise says whether it was stored. @throws `disk-full`. */
  change(changes: Partial<LockScreenState>): Promise<void> {
    this.#state = { ...this.#state, ...changes };
    this.#host.changed();
    return this.#store();
  }

  /** `changes` hold only if the page dies during `work`, whatever else is stored meanwhile. */
  async presuming<T>(changes: Partial<LockScreenState>, work: () => Promise<T>): Promise<T> {
    this.#presumed = changes;
    try {
      await this.#store();
      return await work();
    } finally {
      this.#presumed = {};
    }
  }

  #store(): Promise<void> {
    return this.#turns.take(async () => {
      if (this.#isReplaced) return;
      const sealed = await sealValue(this.#key, STORAGE_KEY, { ...this.#state, ...this.#presumed });
      await this.#host.storage.write(new Map([[STORAGE_KEY, sealed]])).catch(() => {
        throw new StewardError('disk-full');
      });
    });
  }

  changeWays(changes: Partial<Ways>): Promise<void> {
    return this.change({ ways: { ...this.#state.ways, ...changes } });
  }
}
