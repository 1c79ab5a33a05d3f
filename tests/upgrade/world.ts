// The relay's store and the phones of release 0.2, running on the current code.
import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { nodeNetwork } from '../../relay/index.ts';
import { Phone } from '../../shared/phone/phone.ts';
import { wholeSecond } from '../../shared/time.ts';
import { Caregiver, Household } from '../care/household.ts';
import { startMailServer } from '../care/mail-server.ts';
import { eventually } from '../console/test-console.ts';
import { Handset } from '../phone/handset.ts';
import { newStore } from '../stores.ts';
import { scratchFolder } from '../vault/scratch.ts';
import { castOn, World } from '../world.ts';
import { copySample, sample, sampleStorageKey } from './samples.ts';

export const facts = sample('relay');

const relayFolder = () => copySample('relay', scratchFolder());

/** The samples name the port that their relay had. This leads from there to the one that `relay` has. */
export function redirected(relay, { request, connect } = nodeNetwork) {
  const moved = (url) => Object.assign(new URL(url), { port: relay.port }).href;
  return { request: (url, body) => request(moved(url), body), connect: (url) => connect(moved(url)) };
}

async function storageOf(name) {
  const bytes = (text) => new Uint8Array(Buffer.from(text, 'base64'));
  const storage = new Map();
  for (const [place, value] of Object.entries(sample(`phones/${name}`).shelf)) {
    const usages = ['encrypt', 'decrypt'];
    const key = value.aesKey && crypto.subtle.importKey('raw', bytes(value.aesKey), 'AES-GCM', false, usages);
    storage.set(place, key ? await key : bytes(value));
  }
  return storage;
}

/**
 * The relay, with no phone open yet. `folder` holds its store. The phones are:
 * - `maya`, whose established members are `priya`, her duress contact, and `jo`, for whom a message waits;
 * - `ruth`, whose one member is Priya, and whose beacon waits for a signal;
 * - `tess`, whose phone Priya and Jo have suspended.
 */
export async function relayOf02(folder = relayFolder()) {
  const store = await newStore(join(folder, 'relay.db'));
  const world = Object.assign(new World(), { time: facts.time, issuer: facts.issuer, store });
  await world.startRelay();
  world.cast = castOn(world.address, world.clock, world.issuer.key, redirected(world.relay));
  onTestFinished(() => world.stop());

  function redirect(handset) {
    Object.assign(handset.browser.network, redirected(world.relay, handset.browser.network));
    return handset;
  }

  return {
    world,
    async open(name, { locked = false, offline = false } = {}) {
      const [storage, { phrase }] = [await storageOf(name), facts.people[name]];
      const handset = redirect(Object.assign(new Handset(world), { storage, phrase, offline }));
      handset.browser.url = facts.relay.url;
      handset.phone = await Phone.open(handset.browser);
      if (!locked) await handset.unlock(facts.pin);
      return handset;
    },
    /** As `Handset.setUp`, for a phone that must follow the samples' invitations and tickets. */
    newPhone: async (name, options) => redirect(await Handset.setUp(world, name, options)),
    /** Moves the clock, and waits until these phones agree. */
    async pass(span, ...handsets) {
      world.time += span;
      const clients = handsets.map(({ phone }) => phone.running.current.client);
      await eventually(() =>
        expect(clients.map(({ time }) => wholeSecond(time.now()))).toEqual(
          clients.map(() => wholeSecond(world.time)),
        ),
      );
    },
  };
}

/** The same, with Maya, Priya and Jo unlocked and connected. */
export async function circleOf02(folder) {
  const running = await relayOf02(folder);
  const [maya, priya, jo] = await Promise.all(['maya', 'priya', 'jo'].map((name) => running.open(name)));
  for (const { account } of [maya, priya, jo])
    await eventually(() => expect(account.current.client.link.isOpen).toBe(true));
  return { ...running, maya, priya, jo };
}

/** The care log in the same store, with its caregiver. */
export async function householdOf02(folder = relayFolder()) {
  const home = Object.assign(new Household(), {
    time: facts.time,
    log: facts.care.log,
    file: join(folder, 'relay.db'),
    storageKey: sampleStorageKey(),
    mail: await startMailServer(),
  });
  await home.startRelay();
  onTestFinished(() => home.stop());
  home.caregiver = Object.assign(new Caregiver(home), facts.care.caregiver);
  return home;
}
