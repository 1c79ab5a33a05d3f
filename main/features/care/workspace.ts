import { nodeNetwork, smtpSender, type CareSettings, type SendMail } from '../../../relay/index.ts';
import { actId, type SignedAct } from '../../../shared/care/acts.ts';
import { careApi, type CareApi } from '../../../shared/care/api.ts';
import { Follower, waitForNews } from '../../../shared/care/follower.ts';
import { MailLanguage } from '../../../shared/care/mail-language.ts';
import { MAX_LOGS, type Reach } from '../../../shared/care/protocol.ts';
import { decode } from '../../../shared/crypto/bytes.ts';
import { errorCode, StewardError, type ErrorCode } from '../../../shared/errors.ts';
import type { Relay } from '../../../shared/relay/network.ts';
import { fetchInfo } from '../../../shared/relay/sessionless.ts';
import { MINUTE, type Time } from '../../../shared/time.ts';
import { Turns } from '../../../shared/turns.ts';
import { fault } from '../../core/fault.ts';
import type { WorkspaceHost } from '../../core/host.ts';
import { builtInAddress, BuiltInRelay } from '../../core/relay/built-in.ts';
import { BUILT_IN_RELAY, HOSTED_RELAY, RELAY_MOVING } from '../../core/relay/settings.ts';
import { sleep } from '../../core/sleep.ts';
import { putSetting, setting } from '../../core/vault/settings.ts';
import type { Vault } from '../../core/vault/vault.ts';
import { alertsOf } from './alerts.ts';
import { PersonInCare } from './person-in-care.ts';
import { RelaySession } from './relay-session.ts';
import { SecondFactors } from './second-factors.ts';
import {
  CARE_HEARD_AT,
  CAREGIVER_RECORD,
  REACH_RECORD,
  type CaregiverRecord,
  type ReachRecord,
} from './settings.ts';
import { storedLogs } from './store.ts';

export interface CareHost extends WorkspaceHost {
  /** Takes the place of a mail server, in practice. */
  inbox?: SendMail;
  /** A second factor has been used up. */
  confirmed?(): void;
}

/** One caregiver's open vault, and its connection to the relay. It keeps receiving whoever is at the screen. */
export class CareWorkspace {
  readonly vault: Vault;
  readonly host: CareHost;
  relay: Relay;
  builtIn: BuiltInRelay | null;
  api: CareApi;
  readonly factors: SecondFactors;
  readonly session: RelaySession;
  readonly people = new Map<string, PersonInCare>();
  /** One act at a time, so that each is checked against those before it. */
  readonly acts = new Turns();
  /** How the last round with the relay ended. */
  link: 'connecting' | 'connected' | ErrorCode = 'connecting';
  reach: Reach | null = null;
  heardAt: Time;
  /** How far this computer's clock is ahead of the relay's, while the relay objects to it. */
  clockDifference: number | null = null;
  readonly #follower: Follower;
  readonly #mail = new MailLanguage();
  readonly #announced = new Set<string>();
  #loaded: Promise<void> | null = null;

  /** Does nothing by itself until `start`. */
  constructor(vault: Vault, host: CareHost) {
    this.vault = vault;
    this.host = host;
    const { computer } = this.caregiver.keys;
    ({ relay: this.relay, builtIn: this.builtIn, api: this.api } = this.#connect());
    this.factors = new SecondFactors(vault, host.clock, computer.key);
    this.session = new RelaySession(vault, this.factors);
    this.heardAt = setting(vault.db, CARE_HEARD_AT);
    this.#follower = new Follower({
      round: () => this.#round(),
      wait: () =>
        waitForNews(
          this.api,
          [...this.people.values()].map(({ copy }) => copy),
        ),
      settled: (error) => this.#settled(error),
      sleep,
    });
  }

  get caregiver(): CaregiverRecord {
    return setting(this.vault.db, CAREGIVER_RECORD);
  }

  now(): Time {
    return Math.floor(this.host.clock());
  }

  /** @throws `not-found`. */
  person(id: string): PersonInCare {
    const person = this.people.get(id);
    if (!person) throw new StewardError('not-found');
    return person;
  }

  /** Starts a person's log with its first act. @throws the rules' refusal, or `too-large`. */
  async begin(first: SignedAct): Promise<PersonInCare> {
    if (this.people.size >= MAX_LOGS) throw new StewardError('too-large');
    const person = await this.#openPerson(actId(first.body));
    person.check(first);
    person.enqueue(first);
    this.people.set(person.id, person);
    void this.catchUp();
    return person;
  }

  async start(): Promise<void> {
    await (this.#loaded ??= this.#load());
    void this.catchUp();
  }

  /** Resolves after a whole round with the relay, to why it failed or null. */
  catchUp(): Promise<unknown> {
    return this.#follower.wake();
  }

  /** For the built-in relay. */
  async configure(changes: Partial<ReachRecord>): Promise<void> {
    const { db } = this.vault;
    this.vault.transaction(() => putSetting(db, REACH_RECORD, { ...setting(db, REACH_RECORD), ...changes }));
    await (await this.builtIn?.care())?.configure(this.#careSettings());
    await this.catchUp();
  }

  /** After the relay has moved, or a move has been given up. */
  async reconnect(): Promise<void> {
    await this.builtIn?.close();
    Object.assign(this, this.#connect());
    await this.catchUp();
  }

  async close(): Promise<void> {
    try {
      await this.#follower.stop();
      await this.builtIn?.close();
    } finally {
      this.vault.close();
    }
  }

  #connect(): Pick<CareWorkspace, 'relay' | 'builtIn' | 'api'> {
    const { vault, host } = this;
    const hosted = setting(vault.db, HOSTED_RELAY);
    const local = setting(vault.db, BUILT_IN_RELAY);
    const { computer } = this.caregiver.keys;
    const relay = hosted ?? builtInAddress(local);
    const builtIn = hosted
      ? null
      : new BuiltInRelay(local, {
          clock: host.clock,
          issuers: () => [],
          openDatabase: (key) => host.openRelayDatabase(key),
          pages: host.pages,
          isMoving: () => setting(vault.db, RELAY_MOVING),
          care: () => {
            const storageKey = decode(setting(vault.db, REACH_RECORD).storageKey);
            return { ...this.#careSettings(), storageKey, builtIn: true };
          },
          fault,
        });
    return { relay, builtIn, api: careApi(nodeNetwork, relay, { device: computer, clock: host.clock }) };
  }

  #openPerson(id: string): Promise<PersonInCare> {
    return PersonInCare.open(this.vault, this.relay.key, id);
  }

  #careSettings(): CareSettings {
    const { publicUrl, smtp } = setting(this.vault.db, REACH_RECORD);
    return { publicUrl, sendMail: this.host.inbox ?? (smtp && smtpSender(smtp)) };
  }

  async #load(): Promise<void> {
    for (const id of storedLogs(this.vault.db)) this.people.set(id, await this.#openPerson(id));
    await this.builtIn?.ensureRunning();
  }

  async #round(): Promise<void> {
    const { api, people } = this;
    await this.builtIn?.ensureRunning();
    const logs = await this.session.exchange(api).catch(async (error: unknown) => {
      if (errorCode(error) === 'clock-differs')
        this.clockDifference = this.now() - (await fetchInfo(nodeNetwork, this.relay.url)).time;
      throw error;
    });
    this.clockDifference = null;
    this.reach = await api.call('reach', {});
    if (this.session.isOpen) await this.#mail.tell(api, this.relay.url);
    for (const id of logs) {
      if (people.has(id)) continue;
      const person = await this.#openPerson(id);
      await person.sync(api);
      people.set(id, person);
    }
    for (const person of people.values()) {
      if (this.session.isOpen) await person.flush(api);
      await person.sync(api);
    }
    for (const person of people.values()) await person.fetchPictures(api).catch(() => undefined);
  }

  #settled(error: unknown): void {
    this.link = error === null ? 'connected' : errorCode(error);
    try {
      if (error === null) this.#heard();
      else if (this.link === 'internal') fault(error);
      const known = this.#announced.size;
      for (const person of this.people.values()) {
        for (const { log, entry } of alertsOf(person, this.caregiver.keys, this.now()))
          this.#announced.add(`${log} ${entry}`);
        if (person.copy.alarm) this.#announced.add(person.id);
      }
      if (this.#announced.size > known) this.host.alert();
    } catch (caught) {
      fault(caught);
    }
    this.host.changed();
  }

  #heard(): void {
    const { db } = this.vault;
    this.heardAt = this.now();
    if (Math.abs(this.heardAt - setting(db, CARE_HEARD_AT)) >= MINUTE)
      this.vault.transaction(() => putSetting(db, CARE_HEARD_AT, this.heardAt));
  }
}
