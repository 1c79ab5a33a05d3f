// A phone without its screens, on a real relay.
import { expect, onTestFinished } from 'vitest';
import { nodeNetwork } from '../../relay/index.ts';
import { requestWithCode, vouchFor } from '../../shared/client/member-options.ts';
import { invitationToken } from '../../shared/client/tokens.ts';
import { StewardError } from '../../shared/errors.ts';
import { addressOf } from '../../shared/identity/address.ts';
import { newPhrase, recoveryDevice } from '../../shared/identity/phrase.ts';
import { admit, invite, joinCircle, signAs } from '../../shared/phone/deeds.ts';
import { memberViews } from '../../shared/phone/member-view.ts';
import { safetyView } from '../../shared/phone/safety-view.ts';
import { conversation, ownView } from '../../shared/phone/own-view.ts';
import { Phone } from '../../shared/phone/phone.ts';
import { asking } from '../../shared/phone/recovery.ts';
import { DAY, wholeSecond } from '../../shared/time.ts';
import { eventually } from '../console/test-console.ts';
import { World } from '../world.ts';

export const [PIN, DURESS, SPOKEN] = ['482719', '603955', 'Green kettle, Tuesday harbour.'];
export const REAL = { duress: false, factors: ['pin'] };

export class Handset {
  storage = new Map();
  faults = [];
  position = null;
  offline = false;
  /** How far its wall clock is from the true time, and how long its uptime has stood still. */
  ahead = 0;
  slept = 0;
  /** The paths of its requests, whether or not they got through. */
  requests = [];
  phrase = newPhrase();
  phone: Phone;
  #sockets = [];

  constructor(world) {
    const requireSignal = () => {
      if (this.offline) throw new StewardError('relay-unreachable');
    };
    this.browser = {
      wallClock: () => world.time + this.ahead,
      uptime: () => world.time - this.slept - Date.UTC(2031, 0),
      url: world.relay.url,
      changed() {},
      sleep: () => new Promise((done) => setTimeout(done, 50)),
      network: {
        request: async (url, body) => {
          this.requests.push(new URL(url).pathname);
          requireSignal();
          return nodeNetwork.request(url, body);
        },
        connect: (url) => {
          // Without a signal it goes to a path that opens no session.
          const socket = nodeNetwork.connect(this.offline ? `${url}/none` : url);
          this.#sockets.push(socket);
          return socket;
        },
      },
      storage: {
        load: async () => new Map(this.storage),
        write: async (changes) =>
          changes.forEach((value, place) =>
            value ? this.storage.set(place, value) : this.storage.delete(place),
          ),
      },
      locate: async () => this.position,
      fault: (error) => this.faults.push(error),
    };
    const timer = setInterval(() => this.phone?.tick(), 120);
    onTestFinished(async () => {
      clearInterval(timer);
      await this.phone.stop();
      expect(this.faults).toEqual([]);
    });
  }

  static async setUp(world, name, { returning = false, ahead = 0, ...more } = {}) {
    const handset = new Handset(world);
    handset.ahead = ahead;
    handset.phone = await Phone.open(handset.browser);
    await handset.setUp(name, { returning, ...more });
    return handset;
  }

  async setUp(name, { returning = false, ...more } = {}) {
    await this.phone.setUp({
      name,
      pin: PIN,
      duressPin: DURESS,
      second: { kind: 'spoken', text: SPOKEN },
      grace: 0,
      emergency: { number: '112', hotlines: [] },
      circle: returning ? null : { recovery: addressOf(await recoveryDevice(this.phrase)) },
      ...more,
    });
    if (!returning) await eventually(() => expect(this.account.live.state.done.name).toBeDefined());
  }

  get host() {
    return this.phone.host;
  }

  get account() {
    return this.phone.account;
  }

  get id() {
    return this.phone.running.current.state.identity;
  }

  get own() {
    return ownView(this.account);
  }

  get code() {
    return asking(this.account).code;
  }

  of(other) {
    const view = memberViews(this.account).find(({ id }) => id === other.id);
    return view && { ...view, ...safetyView(this.account, other.id) };
  }

  texts(circle = this.id) {
    return conversation(this.account, circle).map(({ text }) => text);
  }

  loseSignal() {
    this.offline = true;
    for (const socket of this.#sockets.splice(0)) socket.close();
  }

  /** Time passes, and the uptime does not count it. */
  sleep(world, span) {
    world.time += span;
    this.slept += span;
  }

  /** The page is closed and opened again. */
  async reload() {
    const { phone } = this;
    this.phone = null;
    await phone.stop();
    this.phone = await Phone.open(this.browser);
  }

  /** Resolves once it has a session, or has failed to get one. */
  async unlock(text = PIN) {
    await this.phone.unlock({ kind: 'pin', text });
    await this.phone.running.current?.client.link.connect();
  }

  async add(member, isDuressContact = false) {
    const text = await invite(this.account);
    expect(invitationToken.read(text).name).toBe(this.account.self.name);
    await joinCircle(member.account, text, REAL);
    const offer = await eventually(() => {
      expect(this.own.offers).toMatchObject([
        { code: member.of(this).joinCode, name: member.account.self.name },
      ]);
      return this.own.offers[0];
    });
    await admit(this.account, offer.acceptance, isDuressContact, REAL);
    await eventually(() => expect(member.account.live.client.replica(this.id).notes.kept).toBeDefined());
  }

  sign(about, act, confirmed = REAL) {
    return signAs(
      this.account,
      about.id,
      typeof act === 'string' ? { kind: act, ...(act === 'rotate' && { confirmed: true }) } : act,
      confirmed,
    );
  }

  sees(about, expected) {
    return eventually(() => expect(this.of(about)).toMatchObject(expected));
  }

  async vouch(about, code) {
    const waiting = () => this.of(about).requests.map(({ request }) => request);
    await this.sign(about, await eventually(() => vouchFor(requestWithCode(waiting(), code), 'in-person')));
  }
}

export const refusal = (work) =>
  work.then(
    () => 'opened',
    ({ code }) => code,
  );

export async function suspend(maya, [first, second]) {
  await first.sign(maya, 'concern');
  await second.sees(maya, { level: 'flagged' });
  await second.sign(maya, 'concern');
  await eventually(() => expect(maya.account.current.client.link.isOpen).toBe(false));
}

/** Maya, with established members. The first is her duress contact. */
export async function circle(...names) {
  const world = await World.start();
  onTestFinished(() => world.stop());
  const [maya, ...members] = await Promise.all(['Maya', ...names].map((name) => Handset.setUp(world, name)));
  for (const member of members) await maya.add(member, member === members[0]);
  const pass = async (span, ...handsets) => {
    world.time += span;
    const clients = handsets.map(({ phone }) => phone.running.current.client);
    // No two receipts bear the same millisecond, so a phone that has heard one may be a few ahead.
    await eventually(() =>
      expect(clients.map(({ time }) => wholeSecond(time.now()))).toEqual(clients.map(() => world.time)),
    );
  };
  await pass(8 * DAY, maya, ...members);
  return { world, maya, members, pass };
}
