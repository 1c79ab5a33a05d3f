// Ways of hiding something from family, and what each comes to.
import { setTimeout as delay } from 'node:timers/promises';
import { expect, onTestFinished, test } from 'vitest';
import { nodeNetwork } from '../../relay/index.ts';
import { Family, familyMemorySchema } from '../../shared/care/family.ts';
import { familyToken } from '../../shared/care/tokens.ts';
import { newItemId } from '../../shared/care/values.ts';
import { DAY, MINUTE } from '../../shared/time.ts';
import { QUERY } from './devices.ts';
import { Caregiver, reminder } from './household.ts';
import { household } from './start.ts';

const TOM = 'tom@example.org';

/** Logs of strangers, each with Tom's address as a reader. Returns their ids. */
async function decoys(home, count) {
  const made = [];
  for (let left = count; left > 0; left -= 50) {
    const stranger = await new Caregiver(home, 'Stranger', `stranger${left}@example.org`).register();
    const one = async () => {
      const log = await stranger.begin({ 'person.name': 'Decoy' });
      const act = { kind: 'add-reader', reader: newItemId(), name: 'Tom', email: TOM };
      await stranger.api.call('submit', { signed: stranger.signed(act, { log }) });
      return log;
    };
    made.push(...(await Promise.all(Array.from({ length: Math.min(left, 50) }, one))));
  }
  return made;
}

/** The page on one device. It may be opened by a `link`, and the relay's answers pass through `answer`. */
function page(home, { device = {}, link, answer = (_method, _request, honest) => honest(), sleep } = {}) {
  const request = (url, body) =>
    answer(url.split('/').at(-1), Buffer.from(body).toString(), () => nodeNetwork.request(url, body));
  const family = new Family({
    network: { request },
    relay: home.relay,
    clock: home.clock,
    changed: () => undefined,
    sleep: sleep ?? ((milliseconds) => delay(milliseconds, undefined, { ref: false })),
    recall: () => familyMemorySchema.parse(JSON.parse(device.stored ?? '{"v":1,"logs":{}}')),
    remember: (memory) => (device.stored = JSON.stringify(memory)),
  });
  onTestFinished(() => family.stop());
  if (link) family.takeLink(link);
  return family;
}

/** By the link, so the page has only the relay's word on who it is. */
async function signedIn(home, options, email = TOM) {
  const family = page(home, options);
  await family.signIn({ token: (await home.link(email)).token });
  return family;
}

const ids = (family) => family.view().people.map(({ id }) => id);

test('1,000 decoy logs neither empty a reader’s page nor fill his mailbox, even if he counts as their reader', async () => {
  const home = await household({ limits: { requestsAMinute: 100_000 } });
  const tom = await home.addReader('Tom', TOM);
  const device = {};
  await (await signedIn(home, { device })).stop();
  await home.pass();
  await decoys(home, 1000);
  expect(await home.pass()).toHaveLength(5);
  const notice = await home.caregiver.act({ kind: 'remove-reader', reader: tom });
  const [{ text: link }] = await home.pass();
  const family = await signedIn(home);
  expect(family.view()).toMatchObject({ people: [{ id: home.log }], invited: { more: 980 } });
  expect(family.log(home.log, QUERY).notices).toMatchObject([{ index: notice, own: true }]);
  await family.stop();

  // As a relay has them that took the decoys before there were invitations. His own log is the one left off the list.
  await home.store.rows('DELETE FROM care_invitations');
  await home.store.rows(`UPDATE care_access SET log = '~' WHERE log = '${home.log}'`);
  let requests = 0;
  const answer = (_method, _request, honest) => (requests++, honest());
  const usual = await signedIn(home, { device, answer });
  expect(ids(usual)).toContain(home.log);
  expect(usual.view()).toMatchObject({ missing: 0, unread: { coming: 951, failed: 0 } });
  expect(requests).toBeLessThan(60);
  await usual.catchUp();
  expect(usual.view().unread.coming).toBeLessThan(951);
  await usual.stop();

  const borrowed = await signedIn(home, { link });
  expect(ids(borrowed)).toContain(home.log);
  await borrowed.actOnLink();
  expect(borrowed.log(home.log, QUERY).notices).toEqual([]);
});

test('a log that fails, or that never comes, hides no other', async () => {
  const home = await household();
  await home.addReader('Tom', TOM);
  const [broken, slow] = await decoys(home, 2);
  await home.store.rows('DELETE FROM care_invitations');
  const [failing, held] = [new Set([broken]), Promise.withResolvers()];
  async function answer(method, request, honest) {
    if (method === 'sync' && request.includes(slow)) await held.promise;
    const fails = method === 'sync' && [...failing].some((log) => request.includes(log));
    return fails ? { status: 200, text: '{}' } : honest();
  }
  const family = await signedIn(home, { answer, sleep: (milliseconds) => delay(milliseconds / 100) });
  await expect.poll(() => ids(family), { timeout: MINUTE }).toEqual([home.log]);
  await expect.poll(() => family.view().unread, { timeout: MINUTE }).toEqual({ coming: 1, failed: 1 });
  expect(family.view().blindSince).toBeNull();

  held.resolve();
  failing.delete(broken);
  failing.add(home.log);
  const stale = async () => {
    await family.catchUp();
    return Object.fromEntries(family.view().people.map((one) => [one.id, one.stale]));
  };
  await expect.poll(stale, { timeout: MINUTE }).toEqual({ [home.log]: true, [broken]: false, [slow]: false });
});

test.each([`${TOM} `, 'Tom@example.org', 'tom+1@example.org', 'ann@example.org', ''])(
  'a relay that reports the address as “%s” cannot hide that a log is gone',
  async (email) => {
    const home = await household();
    await home.addReader('Tom', TOM);
    const device = {};
    await signedIn(home, { device });
    const answer = (method, _, honest) =>
      method === 'reader' ? { status: 200, text: JSON.stringify({ email, logs: [] }) } : honest();
    expect((await signedIn(home, { device, answer })).view().missing).toBe(1);
  },
);

test('nor can it by listing the log and refusing it, and one person’s “I expected this” is not another’s', async () => {
  const home = await household();
  await home.addReader('Tom', TOM);
  await home.addReader('Ann', 'ann@example.org');
  const device = {};
  await signedIn(home, { device });
  const answer = (method, _, honest) =>
    method === 'sync' ? { status: 403, text: '{"error":"not-allowed"}' } : honest();
  const ann = await signedIn(home, { device, answer }, 'ann@example.org');
  ann.dismissMissing();
  expect(ann.view().missing).toBe(0);
  expect((await signedIn(home, { device, answer })).view().missing).toBe(1);
});

async function afterDigest() {
  const home = await household();
  await home.addReader('Tom', TOM);
  const early = {};
  await (await signedIn(home, { device: early })).stop();
  for (const volume of [1, 2]) await home.caregiver.change({ 'sound.volume': volume });
  await home.pass();
  const link = /#(\S+)$/m.exec((await home.pass(7 * DAY))[0].text)[1];
  const standing = async (options) => {
    // Each visit asks for a sign-in mail, and only a few go out at a time.
    home.time += 10 * MINUTE;
    const family = await signedIn(home, options);
    await family.stop();
    const [{ alarm, comparedWith }] = family.view().people;
    expect(family.log(home.log, QUERY).alarm).toBe(alarm);
    return alarm ?? comparedWith;
  };
  return { home, link, early, standing };
}

test('a device says that it had no checkpoint, until it has compared one from a digest', async () => {
  const { link, early, standing } = await afterDigest();
  const device = {};
  expect([await standing({ device }), await standing({ device })]).toEqual(['nothing', 'nothing']);
  expect([await standing({ device, link }), await standing({ device })]).toEqual(['digest', 'device']);
  expect(await standing({ device: early })).toBe('device');
});

test('a digest’s link shows a cut or a rewrite to a device that has forgotten, or that knew less', async () => {
  const { home, link, early, standing } = await afterDigest();
  await home.cutTo(3);
  // The link is opened in one tab, and the sign-in mail opens another.
  const forgetful = {};
  page(home, { device: forgetful, link });
  expect(await standing({ device: forgetful })).toBe('shortened');
  expect(await standing({ device: early, link })).toBe('shortened');

  await home.caregiver.change({ 'sound.volume': 50 });
  const storesNothing = Object.defineProperty({}, 'stored', { get: () => undefined, set: () => undefined });
  for (const options of [{ device: forgetful }, { device: early }, { device: storesNothing, link }])
    expect(await standing(options)).toBe('rewritten');

  await home.store.rows('DELETE FROM care_access');
  await decoys(home, 1);
  expect((await signedIn(home, { link })).view().missing).toBe(1);
});

test('a link that is cut short, or whose checkpoint the relay did not sign, says so and is not kept', async () => {
  const { home, link } = await afterDigest();
  const terms = familyToken.read(link);
  const forged = familyToken.write({ ...terms, checkpoint: terms.checkpoint.replace('\n4\n', '\n9\n') });
  const device = {};
  const seen = [link.slice(0, 200), forged].map((one) => page(home, { device, link: one }).view().link);
  expect([seen, device]).toEqual([[{ is: 'damaged' }, { is: 'foreign' }], {}]);
});

const many = (count, padding = '') =>
  Object.fromEntries(
    Array.from({ length: count }, (_, place) => [
      String(place).padStart(16, '0'),
      reminder({ text: `Dummy ${place}${padding}` }),
    ]),
  );
const WARFARIN = { ffffffffffffffff: reminder({ text: 'Warfarin' }) };
const REMOVED = 'removed the medication reminder “Warfarin”';

test('sensitive dummies do not push a deleted medicine out of the mail or the digest', async () => {
  const home = await household({ settings: { reminders: { ...many(45), ...WARFARIN } } });
  await home.addReader('Tom', TOM);
  await home.pass();
  await home.caregiver.change({ reminders: {} });
  const texts = [(await home.pass())[0].text, (await home.pass(7 * DAY))[0].text];
  expect(texts.map((text) => text.includes(REMOVED))).toEqual([true, true]);
});

test('nor do many entries push it out of the digest', async () => {
  const home = await household({ settings: { reminders: WARFARIN } });
  await home.addReader('Tom', TOM);
  for (let turn = 0; turn < 41; turn++) await home.caregiver.change({ 'help.number': `11${turn % 2}` });
  await home.caregiver.change({ reminders: {} });
  await home.pass();
  expect((await home.pass(7 * DAY))[0].text).toContain(REMOVED);
});

test('the longest change goes as several mails, none of which a mail program would clip', async () => {
  const home = await household({ settings: { reminders: { ...many(300, '.'.repeat(180)), ...WARFARIN } } });
  await home.addReader('Tom', TOM);
  await home.pass();
  await home.caregiver.change({ reminders: {} });
  for (const mails of [await home.pass(), await home.pass(7 * DAY)]) {
    const lines = mails.flatMap(({ text }) => text.split('\n'));
    expect(lines.filter((line) => /^ *- .* removed the medication/.test(line))).toHaveLength(301);
    expect(Math.max(...mails.map(({ text }) => text.length))).toBeLessThan(31_000);
    expect(mails.map(({ subject }) => subject)).toContainEqual(
      expect.stringContaining(`(${mails.length}/${mails.length})`),
    );
  }
});
