// The main process without its window: the real dispatcher, vault, client and built-in relay.
import { join } from 'node:path';
import { generate } from 'otplib';
import { expect, onTestFinished, vi } from 'vitest';
import { createConsole } from '../../main/app/console.ts';
import { findSlot, openVaultBy } from '../../main/core/vault/vault.ts';
import { issueBadge, issuerToken } from '../../shared/identity/badge.ts';
import { DAY, MINUTE } from '../../shared/time.ts';
import { scratchFolder } from '../vault/scratch.ts';
import { World } from '../world.ts';

export const PASSPHRASE = 'lantern orchard gravel seven';
export const PIN = '4071';
export const WORKER = 'Wren Castellan';
export const CONSENT = { scope: ['location', 'messages', 'totals'], days: 365 };

export const eventually = (check) => vi.waitFor(check, { timeout: 60_000, interval: 25 });

/** The vault of a console that is closed, opened as its files allow and with none of the console's checks. */
export async function openAs({ folder, who }) {
  return openVaultBy(folder, await findSlot(folder, who), undefined);
}

export class TestConsole {
  notifications = [];
  /** What the screen has been told. */
  changes = [];
  /** What the file dialogs answer. */
  savePath = null;
  openPath = null;
  /** Whoever signed in last. */
  who = { name: WORKER, passphrase: PASSPHRASE, pin: PIN };
  secret;
  /** They come back to a screen that locked while the test moved time on. */
  comesBack = true;
  #lastCall = null;
  /** How far this computer's clock is set wrong. */
  skew = 0;

  /** `time` is anything with a `time` that the test moves, such as a `World`. */
  constructor(time) {
    this.time = time;
    this.folder = scratchFolder();
    this.launch();
    onTestFinished(() => this.console.close());
  }

  launch() {
    this.#lastCall = null;
    this.console = createConsole({
      dataFolder: this.folder,
      pages: this.pages,
      version: '0.0.0',
      standIn: false,
      nativeBinding: undefined,
      clock: () => this.time.time + this.skew,
      uptime: () => this.time.time,
      changed: (change) => this.changes.push(change),
      notify: (text) => this.notifications.push(text),
      askWhereToSave: async () => this.savePath,
      askForFile: async () => this.openPath,
      askForFolder: async () => this.openPath,
      print: () => undefined,
      copy: () => undefined,
      display: () => ({ canProtect: false, protect: true }),
      protectDisplay: () => undefined,
      language: () => this.language ?? 'en',
      setLanguage: (language) => (this.language = language),
      speak: async () => undefined,
    });
  }

  async send(action, input = {}) {
    const send = (action, input = {}) => this.console.dispatch({ trusted: true, action, input });
    const last = this.#lastCall;
    this.#lastCall = null;
    if (last?.open && this.comesBack && this.time.time > last.at) {
      const { phase, kind } = (await send('session.status')).value;
      const { name, passphrase, pin } = this.who;
      if (kind === 'organisation' && phase === 'hidden') await send('session.unlock', { pin });
      if (kind === 'organisation' && phase === 'signed-out')
        await send('session.signIn', { name, passphrase, code: await this.code() });
    }
    const result = await send(action, input);
    this.#lastCall = { at: this.time.time, open: (await send('session.status')).value.phase === 'open' };
    return result;
  }

  async call(action, input = {}) {
    const result = await this.send(action, input);
    if (!result.ok) throw new Error(`${action}: ${result.code}`);
    return result.value;
  }

  async refusal(action, input = {}) {
    return (await this.send(action, input)).code;
  }

  code() {
    return generate({ secret: this.secret, epoch: Math.floor((this.time.time + this.skew) / 1000) });
  }

  async setUp(relay = { kind: 'built-in' }) {
    this.secret = (await this.call('setup.beginTotp')).secret;
    const names = { organisation: 'Harbour House', worker: WORKER };
    const secrets = { passphrase: PASSPHRASE, pin: PIN, code: await this.code() };
    Object.assign(this.who, { secret: this.secret });
    await this.call('setup.finish', { ...names, ...secrets, relay, acceptStandIn: false });
    await this.connected();
  }

  async signIn(who = this.who) {
    await this.call('session.hide');
    this.time.time += MINUTE;
    Object.assign(this, { who, secret: who.secret });
    await this.call('session.signIn', {
      name: who.name,
      passphrase: who.passphrase,
      code: await this.code(),
    });
  }

  /** Takes over the screen by PIN, or by another PIN of theirs. */
  async switchTo(who, pin = who.pin) {
    await this.call('session.hide');
    const initials = who.name.replace(/(\S)\S*\s*/g, '$1');
    const { id: worker } = (await this.call('door.get')).onShift.find((one) => one.initials === initials);
    await this.call('session.unlock', { worker, pin });
    Object.assign(this, { who, secret: who.secret });
  }

  /** Chooses a passphrase, a PIN and an authenticator, and ends with `action`. It returns who is then at the screen. */
  async enrol(name, action = 'enrol.finish', more = {}) {
    const { secret } = await this.call('setup.beginTotp');
    const who = { name, passphrase: `${name} keeps bees in winter`, pin: '5823', secret };
    Object.assign(this, { who, secret });
    const { passphrase, pin } = who;
    await this.call(action, {
      worker: name,
      passphrase,
      pin,
      code: await this.code(),
      acceptStandIn: false,
      ...more,
    });
    return who;
  }

  /** Invites a colleague, who is then at the screen. */
  async hire(name, role = 'worker') {
    const { code } = await this.call('staff.invite', { name, role, pin: this.who.pin });
    const { id } = (await this.call('staff.list')).find((one) => one.name === name);
    await this.call('session.hide');
    await this.call('enrol.begin', { with: 'invitation', code });
    return Object.assign(await this.enrol(name), { id });
  }

  /** Another computer of this organisation, approved, with `name` at its screen. */
  async addConsole(name = 'Odile Marchetti') {
    const { text } = await this.call('consoles.invite', { pin: this.who.pin });
    const laptop = new TestConsole(this.time);
    await laptop.enrol(name, 'setup.join', { text, console: 'Outreach laptop' });
    const code = (await laptop.call('status.get')).console.joinCode;
    await eventually(async () => expect((await this.call('consoles.list')).waiting).toHaveLength(1));
    await this.call('consoles.approve', { code, pin: this.who.pin });
    await eventually(async () =>
      expect(await this.call('colleagues.list')).toContainEqual(expect.objectContaining({ name })),
    );
    await laptop.connected();
    return laptop;
  }

  /** Returns its code. */
  async makeKit() {
    const { code } = await this.call('backup.beginKit', { pin: this.who.pin });
    await this.call('backup.finishKit', { code });
    return code;
  }

  /** Waits until Today has such an item, and returns it. */
  alerted(expected) {
    return eventually(async () => {
      const found = (await this.today()).find((item) =>
        expect.objectContaining(expected).asymmetricMatch(item),
      );
      expect(found).toBeDefined();
      return found;
    });
  }

  /** `meanwhile` happens while the console is closed. */
  async restart(meanwhile = () => undefined) {
    await this.console.close();
    await meanwhile();
    this.launch();
    await this.signIn();
  }

  connected() {
    return eventually(async () => expect((await this.call('status.get')).relay.state).toBe('connected'));
  }

  async badge(issuer, terms = {}) {
    const { id } = await this.call('organisation.get');
    const from = this.time.time;
    return issueBadge(issuer, {
      organisation: id,
      name: 'Harbour House',
      from,
      expires: from + 365 * DAY,
      ...terms,
    });
  }

  async getVerified(issuer) {
    await this.call('issuers.pin', {
      text: issuerToken.write({ key: issuer.key, name: 'Shelter Network' }),
      pin: PIN,
    });
    await this.call('organisation.installBadge', { text: await this.badge(issuer), pin: PIN });
  }

  async join(cast, resident, consent = CONSENT, safeContact = '') {
    await this.call('people.join', {
      text: await resident.original.invite(),
      consent,
      safeContact,
      pin: this.who.pin,
    });
    await eventually(() => expect(resident.original.offers()).toHaveLength(1));
    await resident.original.admit(resident.original.offers()[0].acceptance);
    await this.sees(resident, { membership: 'member' });
    await cast.settle();
  }

  /** Waits until the person's circle shows this, and returns it. */
  sees(resident, expected) {
    return eventually(async () => {
      const view = await this.call('people.get', { person: resident.id });
      expect(view).toMatchObject(expected);
      return view;
    });
  }

  async today() {
    return (await this.call('today.get')).items;
  }

  /** The log's actions, oldest first. */
  async logged() {
    const query = { text: '', group: null, person: null, from: null, to: null };
    const actions = [];
    let before = null;
    do {
      const page = await this.call('audit.search', { ...query, before });
      actions.push(...page.rows.map(({ entry }) => entry?.action ?? 'erased'));
      before = page.next;
    } while (before !== null);
    return actions.reverse();
  }
}

/** A verified shelter on a hosted relay, in the circle of a resident who has two other members. */
export async function shelter() {
  const world = await World.start({ file: join(scratchFolder(), 'relay.db') });
  onTestFinished(() => world.stop());
  const { resident, members } = await world.circle('Zoë Müller', 'Imogen Thackeray', 'Bartholomew Quill');
  const desk = new TestConsole(world);
  await desk.setUp({ kind: 'hosted', url: world.relay.url });
  await desk.getVerified(world.issuer);
  await desk.join(world.cast, resident);
  return { world, desk, resident, sister: members[0], friend: members[1], person: resident.id };
}
