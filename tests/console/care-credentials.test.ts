import { mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { nodeNetwork } from '../../relay/index.ts';
import { diff } from '../../shared/care/patch.ts';
import { DEFAULTS } from '../../shared/care/settings.ts';
import { household } from '../care/start.ts';
import { scratchFolder } from '../vault/scratch.ts';
import { EMAIL, TestCareConsole } from './test-care-console.ts';
import { eventually, PASSPHRASE } from './test-console.ts';

const NEW = 'copper kettle winter moth';
const MOVED = 'wren@example.net';
const THIRD = 'violet harbour ladder nine';

async function caring() {
  const home = await household({ file: join(scratchFolder(), 'relay.db') });
  const desk = await new TestCareConsole(home).setUp();
  await desk.addPerson();
  return { home, desk };
}

const change = async (desk, fields = {}) =>
  desk.refusal('care.account.setPassphrase', {
    passphrase: PASSPHRASE,
    newPassphrase: NEW,
    factor: fields.factor ?? (await desk.factor()),
    ...fields,
  });

/** Why a new computer cannot find the account, if it cannot. */
const finding = (home, passphrase, email = EMAIL) =>
  new TestCareConsole(home).refusal('caregiver.findAccount', { url: home.relay.url, email, passphrase });

/** Restarts, and signs in with `right` once `wrong` has been refused. */
async function opensOnlyWith(desk, right, wrong) {
  await desk.console.close();
  desk.launch();
  expect(await desk.refusal('caregiver.givePassphrase', { passphrase: wrong })).toBe('wrong-passphrase');
  await desk.call('caregiver.givePassphrase', { passphrase: right });
  await desk.call('caregiver.giveFactor', { factor: await desk.factor() });
  await desk.connected();
}

async function isOutdated(desk) {
  await desk.call('care.confirm', { factor: await desk.factor() });
  return (await desk.call('care.account.notices.get')).passphraseOutdated;
}

/** Passes each request through `around`, as a bad network or an older relay would. */
function intercept(call, around) {
  const request = nodeNetwork.request.bind(nodeNetwork);
  const spy = vi
    .spyOn(nodeNetwork, 'request')
    .mockImplementation((url, body) =>
      url.endsWith(`/${call}`) ? around(() => request(url, body)) : request(url, body),
    );
  onTestFinished(() => spy.mockRestore());
  return () => spy.mockRestore();
}

test('a new passphrase takes the old one and a fresh factor, and then only it opens or adds a computer', async () => {
  const { home, desk } = await caring();
  const factor = await desk.factor();
  expect(await change(desk, { factor, passphrase: NEW + 'x' })).toBe('wrong-passphrase');
  expect(await change(desk, { factor, newPassphrase: 'short' })).toBe('weak-passphrase');
  expect(await change(desk, { factor, newPassphrase: PASSPHRASE })).toBe('same-passphrase');
  expect(await change(desk, { factor: { kind: 'totp', code: '000000' } })).toBe('wrong-code');
  await home.relay.close();
  expect(await change(desk, { factor })).toBe('relay-unreachable');
  await home.startRelay();
  await eventually(async () => expect(await finding(home, PASSPHRASE)).toBeUndefined());

  // None of those refusals used the code up.
  expect(await change(desk, { factor })).toBeUndefined();
  expect(await change(desk, { factor, passphrase: NEW, newPassphrase: THIRD })).toBe('used-code');
  expect(await isOutdated(desk)).toBe(false);
  await opensOnlyWith(desk, NEW, PASSPHRASE);
  expect(await finding(home, PASSPHRASE)).toBe('wrong-account');
  await home.pass();
  expect(home.mail.to(EMAIL).map(({ subject }) => subject)).toEqual(['Your Steward passphrase was changed']);

  const laptop = Object.assign(new TestCareConsole(home), { secret: desk.secret, log: desk.log });
  await laptop.call('caregiver.findAccount', { url: home.relay.url, email: EMAIL, passphrase: NEW });
  await laptop.call('caregiver.addComputer', { factor: await laptop.factor(), acceptStandIn: false });
  expect(await isOutdated(laptop)).toBe(false);
  await laptop.change({ 'person.place': 'At home' });
  await desk.shows({ settings: { 'person.place': 'At home' } });
});

test('another computer works on, cannot undo the change, and takes only its own account’s passphrase', async () => {
  const { home, desk } = await caring();
  const laptop = await new TestCareConsole(home).addTo(desk);
  await change(desk);
  await opensOnlyWith(laptop, PASSPHRASE, NEW);
  expect(await isOutdated(laptop)).toBe(true);
  expect(await change(laptop, { newPassphrase: THIRD })).toBe('passphrase-outdated');

  // Anyone can open an account under the same address, with a passphrase of their own.
  await new TestCareConsole(home).setUp();
  const adopt = (passphrase) => laptop.refusal('care.account.adoptPassphrase', { passphrase });
  expect(await adopt(PASSPHRASE)).toBe('not-account-passphrase');
  expect(await change(desk, { passphrase: NEW, newPassphrase: PASSPHRASE })).toBe('account-exists');
  expect(await adopt(NEW)).toBeUndefined();
  expect(await isOutdated(laptop)).toBe(false);
  await opensOnlyWith(laptop, NEW, PASSPHRASE);
});

test.each([
  ['the request is lost', false, () => intercept('set-passphrase', () => Promise.reject(new Error()))],
  [
    'the answer is lost',
    true,
    () => intercept('set-passphrase', (send) => send().then(() => Promise.reject(new Error()))),
  ],
  [
    'the keyring cannot be written',
    true,
    ({ folder }) => {
      mkdirSync(join(folder, 'keyring.json.new'));
      return () => rmSync(join(folder, 'keyring.json.new'), { recursive: true });
    },
  ],
])(
  'when %s, the old passphrase still opens the computer and can choose another',
  async (_, isTaken, breakIt) => {
    const { home, desk } = await caring();
    const mend = breakIt(desk);
    expect(await change(desk)).toBe('change-unconfirmed');
    mend();
    await opensOnlyWith(desk, PASSPHRASE, NEW);
    expect(await isOutdated(desk)).toBe(isTaken);
    expect(await change(desk, { newPassphrase: THIRD })).toBeUndefined();
    expect(await isOutdated(desk)).toBe(false);
    expect(await finding(home, THIRD)).toBeUndefined();
    expect(await finding(home, isTaken ? NEW : PASSPHRASE)).toBe('wrong-account');
  },
);

test('a relay that cannot change a passphrase is named as the reason', async () => {
  const { desk } = await caring();
  intercept('account', async (send) => {
    const { status, text } = await send();
    return { status, text: JSON.stringify({ ...JSON.parse(text), credentials: undefined }) };
  });
  expect(await change(desk)).toBe('relay-outdated');
  expect(await isOutdated(desk)).toBe(false);
});

const move = async (desk, fields = {}) =>
  desk.refusal('care.account.setAddress', {
    email: MOVED,
    passphrase: PASSPHRASE,
    reason: 'I changed provider',
    factor: fields.factor ?? (await desk.factor()),
    ...fields,
  });

const addressIn = async (desk, log) => (await desk.call('care.person.get', { log })).caregivers[0].email;

test('a new address goes into every log, reaches the other computer, and alone finds the account', async () => {
  const { home, desk } = await caring();
  const first = desk.log;
  await desk.addPerson({ 'person.name': 'Bram' });
  const laptop = await new TestCareConsole(home).addTo(desk);
  const factor = await desk.factor();
  expect(await move(desk, { factor, passphrase: NEW })).toBe('wrong-passphrase');
  expect(await move(desk, { factor, email: EMAIL })).toBe('same-address');
  expect(await move(desk, { factor, email: 'wren' })).toBe('bad-input');
  expect(await move(desk, { factor, reason: ' ' })).toBe('needs-reason');
  expect(await move(desk, { factor })).toBeUndefined();

  expect([await addressIn(desk, first), await addressIn(desk, desk.log)]).toEqual([MOVED, MOVED]);
  const query = { text: MOVED, filter: 'all', order: 'newest', limit: 5 };
  expect((await desk.call('care.log.get', { log: first, query })).entries).toMatchObject([
    { sensitive: true },
  ]);
  expect(await isOutdated(laptop)).toBe(false);
  for (const one of [desk, laptop]) expect((await one.call('care.account.get')).email).toBe(MOVED);
  expect(await finding(home, PASSPHRASE)).toBe('wrong-account');
  expect(await finding(home, PASSPHRASE, MOVED)).toBeUndefined();
  await home.pass();
  for (const to of [EMAIL, MOVED])
    expect(home.mail.to(to).at(-1).text).toContain(`from ${EMAIL} to ${MOVED}`);

  expect(await change(laptop)).toBeUndefined();
  expect(await finding(home, NEW, MOVED)).toBeUndefined();
  expect(await move(desk, { email: EMAIL })).toBe('passphrase-outdated');
});

test('a change of address whose answer is lost is learnt of afterwards', async () => {
  const { desk } = await caring();
  intercept('set-address', (send) => send().then(() => Promise.reject(new Error())));
  expect(await move(desk)).toBe('change-unconfirmed');
  await eventually(async () => expect((await desk.call('care.account.get')).email).toBe(MOVED));
  await desk.shows({ caregivers: [{ email: MOVED }] });
});

test('a person who was added meanwhile under the old address is pointed out, and put right', async () => {
  const { home, desk } = await caring();
  const laptop = await new TestCareConsole(home).addTo(desk);
  await laptop.console.close();
  await move(desk);
  const mend = intercept('account', () => Promise.reject(new Error()));
  laptop.launch();
  await laptop.signIn();
  const patch = diff(DEFAULTS, { ...DEFAULTS, 'person.name': 'Bram' });
  const { log } = await laptop.call('care.add', { patch });
  mend();
  const others = async () => (await laptop.call('care.account.notices.get')).otherAddressFor;
  await eventually(async () => expect(await others()).toEqual(['Bram']));
  expect(await move(laptop)).toBeUndefined();
  expect(await others()).toEqual([]);
  expect(await addressIn(laptop, log)).toBe(MOVED);
});
