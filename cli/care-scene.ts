/** A caregiver's client, a relay on loopback, the tablet's own logic and one relative, on a virtual clock. */
import { randomBytes } from 'node:crypto';
import { setTimeout as delay } from 'node:timers/promises';
import Sqlite from 'better-sqlite3-multiple-ciphers';
import { generate, generateSecret } from 'otplib';
import { nodeNetwork, startRelay, type OutgoingMail, type RunningRelay } from '../relay/index.ts';
import { IDLE_LIMIT } from '../shared/care/account.ts';
import { actId, certify, signAct, type CareAct, type SignedAct } from '../shared/care/acts.ts';
import { careApi, type CareApi, type CareCaller } from '../shared/care/api.ts';
import { CareCopy } from '../shared/care/copy.ts';
import { dosesBetween, LONGEST_PROMPT, type Dose } from '../shared/care/doses.ts';
import { fetchMarks } from '../shared/care/marks.ts';
import { diff } from '../shared/care/patch.ts';
import { DEFAULTS, type Settings } from '../shared/care/settings.ts';
import { Tablet } from '../shared/care/tablet.ts';
import { tabletCodeHash, type WayIn } from '../shared/care/tokens.ts';
import { newItemId } from '../shared/care/values.ts';
import { randomText } from '../shared/crypto/bytes.ts';
import { signingKey } from '../shared/crypto/keys.ts';
import { careWords } from '../shared/messages/care/index.ts';
import { DAY, MINUTE, SECOND, type Time } from '../shared/time.ts';

// All three are fictional.
const PERSON = 'Margaret';
const CAREGIVER = { name: 'Nell', email: 'nell@example.org' };
const RELATIVE = { name: 'Tom', email: 'tom@example.org' };

/** Well within the time for which a tablet may be silent. */
const LONGEST_LEAP = 100 * MINUTE;
const TOTP_STEP = 30 * SECOND;
const ABOUT_DOSES = ['missed', 'done-late', 'done-stopped', 'done-early', 'silent', 'back'] as const;

export class CareScene {
  now: Time;
  isOnline = true;
  /** How far the tablet's own clock is ahead. */
  skew = 0;
  /** Called wherever the clock has stopped. */
  onStop = (): void => undefined;
  #tablet: Tablet | null = null;
  #relative: { api: CareApi; until: Time } | null = null;
  readonly #began: Time;
  readonly #keys = { caregiver: signingKey(), computer: signingKey() };
  readonly #totp = generateSecret({ length: 20 });
  readonly #kept = new Map<string, unknown>();
  readonly #mails: OutgoingMail[] = [];
  readonly #faults: unknown[] = [];
  #relay!: RunningRelay;
  #copy!: CareCopy;
  #relativesCopy!: CareCopy;

  private constructor(now: Time) {
    this.now = this.#began = now;
  }

  static async open(zone: string, now: Time): Promise<CareScene> {
    const scene = new CareScene(now);
    const sendMail = (mail: OutgoingMail): Promise<void> => {
      if (mail.to === RELATIVE.email) scene.#mails.push(mail);
      return Promise.resolve();
    };
    scene.#relay = await startRelay({
      database: new Sqlite(':memory:'),
      clock: () => scene.now,
      issuers: [],
      requestsAMinute: 1e9,
      care: { storageKey: randomBytes(32), builtIn: false, publicUrl: null, sendMail },
      fault: (error) => scene.#faults.push(error),
    });
    try {
      await scene.#relay.care?.configure({ publicUrl: scene.#relay.url, sendMail });
      await scene.#setUp(zone);
    } catch (error) {
      await scene.close();
      throw error;
    }
    return scene;
  }

  get settings(): Settings {
    return this.#copy.log.state.settings;
  }

  get prompts(): Dose[] {
    return this.#tablet?.view()?.agenda.prompts ?? [];
  }

  /** Those that the relative has had about doses, or about the tablet's silence. */
  get mails(): number {
    const subjects = ABOUT_DOSES.map((kind) =>
      careWords('en').say(`mail.subject.alert.${kind}`, { person: PERSON }),
    );
    return this.#mails.filter(({ subject }) => subjects.some((one) => subject.includes(one))).length;
  }

  /** Every dose so far, as the relative sees it. */
  async record(): Promise<Dose[]> {
    const api = await this.#signedInRelative();
    await this.#relativesCopy.sync(api);
    const { plans, state } = this.#relativesCopy.log;
    const to = this.now + DAY;
    return dosesBetween(plans, await fetchMarks(api, state.id, this.#began, to), this.#began, to);
  }

  async change(changes: Partial<Settings>): Promise<void> {
    const { settings, version } = this.#copy.log.state;
    const patch = diff(settings, { ...settings, ...changes });
    if (patch.length > 0) await this.#act({ kind: 'change', base: version, patch });
    await this.settle();
  }

  async press(dose: Dose): Promise<void> {
    await this.#tablet?.confirm(dose);
    await this.settle();
  }

  /** Loads the tablet's page, with whatever it has stored. */
  async startTablet(way: WayIn | null = null): Promise<void> {
    await this.#tablet?.stop();
    const kept = this.#kept;
    this.#tablet = await Tablet.open(
      {
        network: {
          // It makes a round only when the scene asks for one, so it need not wait for news.
          request: (url, ...rest) =>
            this.isOnline && !url.endsWith('/wait')
              ? nodeNetwork.request(url, ...rest)
              : Promise.reject(new Error('Offline')),
        },
        clock: () => this.now + this.skew,
        sleep: () => new Promise(() => undefined),
        store: {
          get: (name) => Promise.resolve(structuredClone(kept.get(name))),
          set: (name, value) => Promise.resolve(void kept.set(name, structuredClone(value))),
          keepOnly: () => Promise.resolve(),
        },
        battery: () => Promise.resolve(null),
        changed: () => undefined,
      },
      way,
    );
    await this.settle();
  }

  /** Lets the tablet and then the relay do all that is due. */
  async settle(): Promise<void> {
    await this.#tablet?.catchUp();
    await this.#relay.care?.catchUp();
    if (this.#faults.length > 0) throw this.#faults[0];
    this.onStop();
  }

  async advanceTo(time: Time): Promise<void> {
    while (this.now < time) {
      this.now = Math.min(time, this.now + LONGEST_LEAP, ...this.#stops());
      await this.settle();
    }
  }

  async close(): Promise<void> {
    await this.#tablet?.stop();
    await this.#relay.close();
  }

  /** The minute before a deadline is one, since a real tablet would have reported in it. */
  #stops(): Time[] {
    const { now } = this;
    const { plans } = this.#copy.log;
    const between = (history: typeof plans): Dose[] =>
      dosesBetween(history, [], now - LONGEST_PROMPT, now + LONGEST_LEAP + MINUTE);
    const applied = this.#copy.status?.tablet?.applied ?? 0;
    const onTablet = this.isOnline ? [] : between(plans.filter(({ version }) => version <= applied));
    return [...between(plans), ...onTablet, ...this.prompts]
      .flatMap(({ due, deadline }) => [due, deadline - MINUTE, deadline])
      .filter((stop) => stop > now);
  }

  #api(caller: CareCaller): CareApi {
    return careApi(nodeNetwork, this.#relay, caller);
  }

  get #caregiver(): CareApi {
    return this.#api({ device: this.#keys.computer, clock: () => this.now });
  }

  #signed(log: string | null, act: CareAct): SignedAct {
    return signAct(this.#keys, { log, at: this.now, confirmed: 'totp', reason: 'A drill', act });
  }

  async #act(act: CareAct): Promise<void> {
    const api = this.#caregiver;
    if (!(await api.call('account', {})).signedIn) {
      const code = await generate({ secret: this.#totp, epoch: Math.floor(this.now / SECOND) });
      const proof = { kind: 'totp', step: Math.floor(this.now / TOTP_STEP), code } as const;
      await api.call('sign-in', { proof, idle: IDLE_LIMIT });
    }
    await api.call('submit', { signed: this.#signed(this.#copy.log.state.id, act) });
    await this.#copy.sync(api);
  }

  async #setUp(zone: string): Promise<void> {
    const keys = this.#keys;
    const factors = { totp: this.#totp, keys: [], recoveryHashes: [] };
    const account = { ...CAREGIVER, caregiver: keys.caregiver.key, wrappedKey: 'none', factors };
    await this.#caregiver.call('register', {
      account,
      access: randomText(),
      certificate: certify(keys),
      idle: IDLE_LIMIT,
    });
    const patch = diff(DEFAULTS, { ...DEFAULTS, 'person.name': PERSON, 'person.zone': zone });
    const first = this.#signed(null, { kind: 'begin', ...CAREGIVER, patch });
    await this.#caregiver.call('submit', { signed: first });
    const log = actId(first.body);
    const { url, key } = this.#relay;
    this.#copy = await CareCopy.open(key, log);
    this.#relativesCopy = await CareCopy.open(key, log);
    await this.#act({ kind: 'add-reader', reader: newItemId(), ...RELATIVE });
    // It is their only invitation, so this accepts it.
    await this.#signedInRelative();
    const secret = randomText();
    await this.#act({ kind: 'enrol-tablet', codeHash: tabletCodeHash(secret) });
    await this.startTablet({ relay: { url, key }, log, secret });
  }

  async #signedInRelative(): Promise<CareApi> {
    if (this.#relative && this.now < this.#relative.until) return this.#relative.api;
    const { email } = RELATIVE;
    const before = this.#mails.length;
    const sent = (): string | undefined =>
      this.#mails.slice(before).flatMap(({ text }) => /^\w{4} \w{4} \w{4}$/m.exec(text) ?? [])[0];
    await this.#api(null).call('send-link', { email });
    // The relay answers before it looks the address up.
    for (let tries = 0; sent() === undefined && tries < 1000; tries++) await delay(10);
    const { session, expires } = await this.#api(null).call('open-link', { email, code: sent() ?? '' });
    this.#relative = { api: this.#api({ session }), until: expires };
    return this.#relative.api;
  }
}
