// A real relay and mail server, with caregivers, readers and a tablet as bare protocol clients. Everyone is fictional.
import { randomBytes } from 'node:crypto';
import { setTimeout as delay } from 'node:timers/promises';
import { generate, generateSecret } from 'otplib';
import { Sealer } from '../../relay/care/sealer.ts';
import { nodeNetwork, smtpSender, startRelay } from '../../relay/index.ts';
import { IDLE_LIMIT } from '../../shared/care/account.ts';
import { actId, certify, signAct } from '../../shared/care/acts.ts';
import { careApi } from '../../shared/care/api.ts';
import { CareCopy } from '../../shared/care/copy.ts';
import { diff } from '../../shared/care/patch.ts';
import { DEFAULTS } from '../../shared/care/settings.ts';
import { familyToken, tabletCodeHash, tabletStartUrl } from '../../shared/care/tokens.ts';
import { newItemId } from '../../shared/care/values.ts';
import { randomText, utf8 } from '../../shared/crypto/bytes.ts';
import { canonicalJson } from '../../shared/crypto/canonical.ts';
import { signingKey } from '../../shared/crypto/keys.ts';
import { toBase64 } from '../../shared/log/base64.ts';
import { leafHash } from '../../shared/log/merkle.ts';
import { MINUTE } from '../../shared/time.ts';
import { newStore } from '../stores.ts';
import { signInSecrets, startMailServer } from './mail-server.ts';

export const reminder = (fields = {}) => ({
  text: 'Take the white tablet',
  picture: null,
  kind: 'medication',
  schedule: { by: 'clock', time: '08:00', start: '2026-01-01', repeat: { unit: 'day', every: 1 } },
  end: null,
  paused: false,
  skips: [],
  confirm: true,
  tell: { who: 'everyone', afterMinutes: 30 },
  ...fields,
});

export const contact = (name, fields = {}) => ({
  name,
  relation: '',
  picture: null,
  numbers: ['+44 20 7946 0123'],
  order: 0,
  hours: null,
  blocked: false,
  ...fields,
});

export class Caregiver {
  keys = { caregiver: signingKey(), computer: signingKey() };
  totp = generateSecret({ length: 20 });
  access = randomText();

  constructor(home, name, email) {
    Object.assign(this, { home, name, email });
  }

  get api() {
    return this.home.api({ device: this.keys.computer, clock: this.home.clock });
  }

  async register(factors = {}) {
    const { name, email, totp, access, keys } = this;
    const account = {
      caregiver: keys.caregiver.key,
      name,
      email,
      wrappedKey: 'wrapped',
      factors: { totp, keys: [], recoveryHashes: [], ...factors },
    };
    await this.api.call('register', { account, access, certificate: certify(keys), idle: IDLE_LIMIT });
    return this;
  }

  async proof(at = this.home.clock()) {
    return {
      kind: 'totp',
      step: Math.floor(at / 30_000),
      code: await generate({ secret: this.totp, epoch: Math.floor(at / 1000) }),
    };
  }

  signed(act, fields = {}) {
    const log = act.kind === 'begin' ? null : this.home.log;
    return signAct(this.keys, {
      log,
      at: this.home.clock(),
      confirmed: 'totp',
      reason: 'The doctor asked for it',
      act,
      ...fields,
    });
  }

  /** Signs in again if need be. Returns the entry's index. */
  async act(act, fields) {
    if (!(await this.api.call('account', {})).signedIn)
      await this.api.call('sign-in', { proof: await this.proof(), idle: IDLE_LIMIT });
    return (await this.api.call('submit', { signed: this.signed(act, fields) })).index;
  }

  /** Returns the new log's id. */
  async begin(settings) {
    const patch = diff(DEFAULTS, { ...DEFAULTS, ...settings });
    const signed = this.signed({ kind: 'begin', name: this.name, email: this.email, patch });
    await this.api.call('submit', { signed });
    return actId(signed.body);
  }

  /** `settings` are laid over the present ones. */
  async change(settings, fields) {
    const { state } = (await this.home.copy()).log;
    return this.act(
      {
        kind: 'change',
        base: state.version,
        patch: diff(state.settings, { ...state.settings, ...settings }),
      },
      fields,
    );
  }
}

export class Household {
  time = Date.UTC(2031, 4, 6, 5);
  clock = () => this.time;
  storageKey = randomBytes(32);
  faults = [];
  /** Invitations that `accept` has acted on, which `pass` leaves out. */
  accepted = new Set();

  /** `clock` replaces the household's own. `pages` is the folder of the built companion pages. */
  static async start({ settings = {}, file = ':memory:', clock, pages, limits } = {}) {
    const home = Object.assign(
      new Household(),
      { file, pages, limits, mail: await startMailServer() },
      clock && { clock },
    );
    await home.startRelay();
    home.caregiver = await new Caregiver(home, 'Nell Ashworth', 'nell@example.org').register();
    home.log = await home.caregiver.begin({
      'person.name': 'Margaret',
      'person.zone': 'Europe/London',
      ...settings,
    });
    return home;
  }

  async startRelay() {
    const sendMail = smtpSender(this.mail.smtp);
    this.store ??= await newStore(this.file);
    this.database = this.store.open();
    this.relay = await startRelay({
      database: this.database,
      clock: this.clock,
      issuers: [],
      port: this.relay?.port,
      pages: this.pages,
      ...this.limits,
      care: { storageKey: this.storageKey, builtIn: false, publicUrl: null, sendMail },
      fault: (error) => this.faults.push(error),
    });
    await this.relay.care.configure({ publicUrl: this.relay.url, sendMail });
  }

  api(caller = null) {
    return careApi(nodeNetwork, this.relay, caller);
  }

  async copy(api = this.caregiver.api, kept = undefined) {
    const copy = await CareCopy.open(this.relay.key, this.log, kept);
    await copy.sync(api);
    return copy;
  }

  /** Moves the clock, and returns the mail that follows, from that or from anything since the last call. */
  async pass(milliseconds = 0) {
    this.time += milliseconds;
    await this.relay.care.catchUp();
    const fresh = this.mail.mails.slice(this.seen ?? 0).filter((mail) => !this.accepted.has(mail));
    this.seen = this.mail.mails.length;
    return fresh.sort((a, b) => a.to.localeCompare(b.to));
  }

  /** Asks for a sign-in mail, and returns its `link`, `token` and `code`. */
  async link(email) {
    const signIns = () => this.mail.to(email).filter(({ subject }) => subject.includes('sign-in'));
    const before = signIns().length;
    await this.api().call('send-link', { email });
    while (signIns().length === before) await delay(10);
    return signInSecrets(signIns().at(-1));
  }

  async signInAs(email) {
    const { session } = await this.api().call('open-link', { token: (await this.link(email)).token });
    return this.api({ session });
  }

  /** Waits for an invitation to this log, and accepts it as the button behind its link does. */
  async accept(email) {
    const isWanted = (mail) =>
      /An invitation/.test(mail.subject) &&
      !this.accepted.has(mail) &&
      familyToken.read(mail.text).log === this.log;
    while (!this.mail.to(email).some(isWanted)) await delay(10);
    const mail = this.mail.to(email).find(isWanted);
    const { log, secret } = familyToken.read(mail.text);
    await this.api().call('accept-by-link', { log, secret });
    this.accepted.add(mail);
  }

  async addReader(name, email, { accept = true } = {}) {
    const id = newItemId();
    await this.caregiver.act({ kind: 'add-reader', reader: id, name, email });
    if (accept) await this.accept(email);
    return id;
  }

  /** A single-use code, and the start URL that carries it. */
  async tabletCode() {
    const secret = randomText();
    await this.caregiver.act({ kind: 'enrol-tablet', codeHash: tabletCodeHash(secret) });
    return {
      secret,
      url: tabletStartUrl({ relay: { url: this.relay.url, key: this.relay.key }, log: this.log, secret }),
    };
  }

  async enrolTablet() {
    const api = this.api({ device: signingKey(), clock: () => this.clock() + 60 * MINUTE });
    const { secret } = await this.tabletCode();
    await api.call('enrol-tablet', { log: this.log, code: secret });
    const report = (fields) =>
      api.call('report', {
        log: this.log,
        battery: null,
        applied: 0,
        alarm: null,
        done: [],
        help: [],
        ...fields,
      });
    return { api, report, secret };
  }

  /** What someone with the relay's database could do. */
  cutTo(size) {
    return this.store.rows(`DELETE FROM care_entries WHERE log = '${this.log}' AND position >= ${size}`);
  }

  /** Writes an entry that this release's relay would not, as a later or a dishonest one could. Returns its index. */
  plant(fields, log = this.log) {
    const last = this.database
      .prepare('SELECT position, leaf FROM care_entries WHERE log = ? ORDER BY position DESC')
      .get(log);
    const index = last.position + 1;
    const text = canonicalJson({ v: 1, index, prev: last.leaf, time: this.clock(), salt: '', ...fields });
    const sealed = new Sealer(this.storageKey).seal(`entry ${log} ${index}`, text);
    this.database
      .prepare('INSERT INTO care_entries VALUES (?, ?, ?, ?)')
      .run(log, index, toBase64(leafHash(utf8(text))), sealed);
    return index;
  }

  async stop() {
    await this.relay.close();
    await this.mail.close();
    if (this.faults.length > 0) throw this.faults[0];
  }
}
