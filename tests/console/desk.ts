// The main process without its window: the real dispatcher, vault, client and built-in relay.
import { join } from 'node:path';
import { generate } from 'otplib';
import { expect, onTestFinished, vi } from 'vitest';
import { createConsole } from '../../main/console.ts';
import { issueBadge, issuerToken } from '../../shared/identity/badge.ts';
import { DAY, MINUTE } from '../../shared/time.ts';
import { scratchFolder } from '../vault/scratch.ts';
import { World } from '../world.ts';

export const PASSPHRASE = 'lantern orchard gravel seven';
export const PIN = '4071';

export const eventually = (check) => vi.waitFor(check, { timeout: 60_000, interval: 25 });

export class TestDesk {
  notifications = [];
  savePath = null;
  secret;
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
    this.console = createConsole({
      dataFolder: this.folder,
      pages: this.pages,
      version: '0.0.0',
      standIn: false,
      nativeBinding: undefined,
      clock: () => this.time.time + this.skew,
      uptime: () => this.time.time,
      changed: () => undefined,
      notify: (text) => this.notifications.push(text),
      askWhereToSave: async () => this.savePath,
      copy: () => undefined,
      display: () => ({ canProtect: false, protect: true }),
      protectDisplay: () => undefined,
    });
  }

  send(action, input = {}) {
    return this.console.dispatch({ trusted: true, action, input });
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
    const names = { organisation: 'Harbour House', worker: 'Wren Castellan' };
    const secrets = { passphrase: PASSPHRASE, pin: PIN, code: await this.code() };
    await this.call('setup.finish', { ...names, ...secrets, relay, acceptStandIn: false });
    await this.connected();
  }

  async signIn() {
    this.time.time += MINUTE;
    await this.call('session.signIn', { passphrase: PASSPHRASE, code: await this.code() });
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
    await this.call('organisation.installBadge', { text: await this.badge(issuer) });
  }

  async join(cast, resident) {
    await this.call('people.join', { text: await resident.original.invite(), pin: PIN });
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
      actions.push(...page.rows.map(({ entry }) => entry.action));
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
  const desk = new TestDesk(world);
  await desk.setUp({ kind: 'hosted', url: world.relay.url });
  await desk.getVerified(world.issuer);
  await desk.join(world.cast, resident);
  return { world, desk, resident, sister: members[0], friend: members[1], person: resident.id };
}
