import { join } from 'node:path';
import { expect, test } from 'vitest';
import { smtpSender } from '../../relay/index.ts';
import { readersOf } from '../../shared/care/log-view.ts';
import { newItemId } from '../../shared/care/values.ts';
import { familyToken } from '../../shared/care/tokens.ts';
import { openCheckpoint } from '../../shared/log/checkpoint.ts';
import { DAY, MINUTE, SECOND } from '../../shared/time.ts';
import { scratchFolder } from '../vault/scratch.ts';
import { visit } from './devices.ts';
import { Caregiver } from './household.ts';
import { headlines, household } from './start.ts';

const TOM = 'tom@example.org';
const readers = async (home) => [...(await home.copy()).log.state.readers.values()].map(({ email }) => email);

test('a link or its code works once, for 10 minutes, and unknown addresses get the same answer', async () => {
  const home = await household();
  await home.addReader('Tom', TOM);
  const open = (given) => home.api().call('open-link', given);
  expect(await home.api().call('send-link', { email: 'nobody@example.org' })).toBeNull();
  const [first, second, third] = [await home.link(TOM), await home.link(TOM), await home.link(TOM)];
  expect(home.mail.to('nobody@example.org')).toEqual([]);
  expect((await home.store.dump()).includes(first.token)).toBe(false);

  const race = await Promise.allSettled([open({ token: first.token }), open({ token: first.token })]);
  expect(race.map(({ status }) => status).sort()).toEqual(['fulfilled', 'rejected']);
  await expect(open({ email: TOM, code: first.code })).rejects.toThrow('link-spent');
  await expect(open({ email: 'nell@example.org', code: second.code })).rejects.toThrow('link-spent');
  home.time += 10 * MINUTE;
  const family = home.api(
    await open({ email: TOM, code: second.code.toLowerCase() }).then(({ session }) => ({ session })),
  );
  expect(await family.call('reader', {})).toEqual({ email: TOM, logs: [home.log] });
  home.time += SECOND;
  await expect(open({ token: third.token })).rejects.toThrow('link-spent');
  await family.call('close-link', {});
  await expect(family.call('reader', {})).rejects.toThrow('session-ended');
});

test('a family session can review, but can change no setting and read no other log', async () => {
  const home = await household();
  await home.addReader('Tom', TOM);
  await home.addReader('Ann', 'ann@example.org');
  const other = await (
    await new Caregiver(home, 'Other', 'other@example.org').register()
  ).begin({ 'person.name': 'Ivor' });
  const family = await home.signInAs(TOM);
  await home.pass();

  const signed = home.caregiver.signed({
    kind: 'change',
    base: 1,
    patch: [{ setting: 'sound.volume', from: 70, to: 0 }],
  });
  await expect(family.call('submit', { signed })).rejects.toThrow('not-allowed');
  await expect(family.call('sync', { log: other, from: 0 })).rejects.toThrow('not-allowed');
  await expect(home.caregiver.api.call('sync', { log: other, from: 0 })).rejects.toThrow('not-allowed');
  const review = { entry: 2, verdict: 'concern', note: 'Who is Ann?' };
  await expect(family.call('review', { log: other, ...review })).rejects.toThrow('not-allowed');
  await expect(home.caregiver.api.call('review', { log: home.log, ...review })).rejects.toThrow(
    'session-ended',
  );
  await family.call('review', { log: home.log, ...review });
  expect(headlines(await home.pass())).toEqual(['ann: A relative has a concern about Margaret’s care']);
});

test('a caregiver alone cannot remove or redirect a reader at once, even with an address of their own as one', async () => {
  const home = await household();
  const tom = await home.addReader('Tom', TOM);
  await home.addReader('Puppet', 'puppet@example.org');
  const [family, puppet] = [await home.signInAs(TOM), await home.signInAs('puppet@example.org')];
  for (const act of [{ kind: 'remove-reader' }, { kind: 'redirect-reader', email: 'mine@example.org' }]) {
    await home.pass();
    const notice = await home.caregiver.act({ ...act, reader: tom });
    expect(headlines(await home.pass())).toContain('tom: Answer needed: your access to Margaret’s care log');
    await expect(puppet.call('answer', { log: home.log, notice, answer: 'consent' })).rejects.toThrow(
      'not-allowed',
    );
    await family.call('answer', { log: home.log, notice, answer: 'object' });
  }
  await home.pass(8 * DAY);
  expect(await readers(home)).toEqual([TOM, 'puppet@example.org']);
});

test('an earlier reader can consent, unless they are the caregiver', async () => {
  const home = await household();
  await home.addReader('Nell again', 'nell@example.org');
  await home.addReader('Ann', 'ann@example.org');
  const tom = await home.addReader('Tom', TOM);
  const removed = await home.signInAs(TOM);
  const consent = {
    log: home.log,
    notice: await home.caregiver.act({ kind: 'remove-reader', reader: tom }),
    answer: 'consent',
  };
  await expect((await home.signInAs('nell@example.org')).call('answer', consent)).rejects.toThrow(
    'not-allowed',
  );
  await (await home.signInAs('ann@example.org')).call('answer', consent);
  expect(headlines(await home.pass())).toContain('tom: You no longer have access to Margaret’s care log');
  await expect(home.copy(removed)).rejects.toThrow('not-allowed');
});

test('7 days count from when the notice was really mailed, and a redirected reader loses their seniority', async () => {
  const home = await household();
  const tom = await home.addReader('Tom', TOM);
  const ann = await home.addReader('Ann', 'ann@example.org');
  await home.pass();
  await home.relay.care.configure({ publicUrl: home.relay.url, sendMail: null });
  await home.caregiver.act({ kind: 'redirect-reader', reader: tom, email: 'mine@example.org' });
  await home.pass(10 * DAY);
  expect((await home.copy()).status).toMatchObject({ mail: 'none', notices: [{ elapsesAt: null }] });

  await home.relay.care.configure({ publicUrl: home.relay.url, sendMail: smtpSender(home.mail.smtp) });
  await home.pass();
  await home.pass(7 * DAY);
  expect(await readers(home)).toContain(TOM);
  await home.pass(SECOND);
  expect(await readers(home)).toEqual(['mine@example.org', 'ann@example.org']);
  const notice = await home.caregiver.act({ kind: 'remove-reader', reader: ann });
  const mine = await home.signInAs('mine@example.org');
  await expect(mine.call('answer', { log: home.log, notice, answer: 'consent' })).rejects.toThrow(
    'not-allowed',
  );
});

test('the last reader goes only by their own consent, or by the operator', async () => {
  const home = await household();
  await home.caregiver.act({ kind: 'remove-reader', reader: await home.addReader('Tom', TOM) });
  await home.pass();
  await home.pass(30 * DAY);
  expect(await readers(home)).toEqual([TOM]);
  expect(await home.relay.care.removeReader(TOM)).toBe(1);
  expect((await home.copy()).log.lines.at(-1)).toMatchObject({
    fact: { action: 'operator.removed' },
    about: 'Tom',
  });
});

test('mail waits through a refusal and a restart, and the digest comes even when nothing changed', async () => {
  const home = await household({ file: join(scratchFolder(), 'relay.db') });
  home.mail.refusing = true;
  await home.addReader('Tom', TOM, { accept: false });
  expect(await home.pass()).toEqual([]);
  expect((await home.copy()).status.mail).toBe('failing');
  home.mail.refusing = false;
  expect(await home.pass(30 * SECOND)).toEqual([]);
  await home.relay.close();
  await home.startRelay();
  expect(headlines(await home.pass(MINUTE))).toEqual(['tom: An invitation to follow Margaret’s care']);
  await home.accept(TOM);
  expect(headlines(await home.pass())).toEqual(['tom: You can now follow Margaret’s care']);
  const { status, key } = await home.copy();
  expect(status.mail).toBe('working');

  expect((await home.pass(7 * DAY))[0].text).toContain('2 entries were added');
  const [{ text }, ...others] = await home.pass(7 * DAY);
  expect([others, text.includes('Nothing was added'), text.split('#').length]).toEqual([[], true, 2]);
  const checkpoint = /^steward-care\/[^]*?\n— .*\n/m.exec(text)[0];
  expect(openCheckpoint(checkpoint, key).size).toBe(2);
  expect(familyToken.read(text)).toEqual({ to: 'check', log: home.log, checkpoint });
});

test('each reader is mailed in their own language, and a caregiver cannot choose it for them', async () => {
  const home = await household();
  await home.addReader('Tom', TOM);
  await home.addReader('Inés', 'ines@example.org');
  await home.addReader('Ann', 'ann@example.org');
  await (await home.signInAs('ines@example.org')).call('set-language', { language: 'es' });
  await (await home.signInAs('ann@example.org')).call('set-language', { language: 'en' });
  const posing = await new Caregiver(home, 'Posing', TOM).register();
  await posing.api.call('set-language', { language: 'es' });
  await expect(home.api().call('set-language', { language: 'es' })).rejects.toThrow('not-allowed');
  await home.pass();

  await home.caregiver.act({
    kind: 'change',
    base: 1,
    patch: [{ setting: 'person.language', from: 'en', to: 'es' }],
  });
  const languages = (await home.pass()).map(({ to, text }) => [
    to,
    /Read the log/.test(text),
    /Lea el registro/.test(text),
  ]);
  expect(languages).toEqual([
    ['ann@example.org', true, false],
    ['ines@example.org', false, true],
    [TOM, true, true],
  ]);
});

const ANN = 'ann@example.org';
const standings = async (home, api) => readersOf(await home.copy(api)).map(({ standing }) => standing);
const terms = ({ text }) => {
  const { to: _, ...params } = familyToken.read(text);
  return params;
};

test('a reader gets one invitation and nothing else until they accept, and everyone sees that', async () => {
  const home = await household({ settings: { 'help.alerts': 'family' } });
  const tablet = await home.enrolTablet();
  await home.pass();
  await home.addReader('Tom', TOM, { accept: false });
  const [invitation] = await home.pass();
  expect(invitation.text).not.toMatch(/doctor|IP address/);
  await home.caregiver.change({ 'help.number': '999' });
  await tablet.report({ help: [home.time] });
  expect(headlines(await home.pass())).toEqual(['nell: Margaret pressed the help button']);

  await home.addReader('Ann', ANN);
  const ann = await home.signInAs(ANN);
  expect([await standings(home), await standings(home, ann)]).toEqual(Array(2).fill(['mailed', 'following']));
  const digest = (await home.pass(7 * DAY)).find(({ subject }) => subject.includes('this week'));
  expect(digest).toMatchObject({ to: ANN, text: expect.stringContaining(`${TOM} has not accepted`) });
  expect(home.mail.to(TOM)).toEqual([invitation]);

  const accept = (params) => home.api().call('accept-by-link', params);
  await expect(accept({ log: home.log, secret: home.log })).rejects.toThrow('invitation-withdrawn');
  await expect(home.api().call('open-link', { token: terms(invitation).secret })).rejects.toThrow(
    'link-spent',
  );
  for (let press = 0; press < 2; press++)
    expect(await accept(terms(invitation))).toEqual({ person: 'Margaret' });
  expect(headlines(await home.pass())).toEqual(['tom: You can now follow Margaret’s care']);
  expect(await standings(home)).toEqual(['following', 'following']);
});

/** Another person's log, to which Tom is invited. */
async function elsewhere(home, name) {
  const log = await home.caregiver.begin({ 'person.name': name });
  await home.caregiver.act({ kind: 'add-reader', reader: newItemId(), name: 'Tom', email: TOM }, { log });
  home.time += SECOND;
  return log;
}

test('signing in accepts an only invitation, and says so, but none that came after the mail', async () => {
  const home = await household();
  await home.addReader('Tom', TOM, { accept: false });
  const { token } = await home.link(TOM);
  expect(home.mail.to(TOM).find(({ subject }) => subject.includes('sign-in')).text).toContain('accepts it');
  const log = await elsewhere(home, 'Ivor');
  const { session } = await home.api().call('open-link', { token });
  for (const tom of [home.api({ session }), await home.signInAs(TOM)]) {
    expect((await tom.call('reader', {})).logs).toEqual([home.log]);
    await expect(tom.call('sync', { log, from: 0 })).rejects.toThrow('not-allowed');
    await expect(tom.call('review-many', { log, entries: [0] })).rejects.toThrow('not-allowed');
  }
});

test('past five invitations a day none is mailed, and the reader can still find, decline and accept one', async () => {
  const home = await household();
  for (const name of 'ABCDE') await elsewhere(home, name);
  await home.addReader('Tom', TOM, { accept: false });
  expect([(await home.pass()).length, await standings(home)]).toEqual([5, ['unmailed']]);

  const { family } = await visit(home, TOM);
  const listed = () => family.view().invited.invitations.map(({ person }) => person);
  expect([family.view().people, listed()]).toEqual([[], ['Margaret', ...'EDCBA']]);
  await family.answerInvitation({ log: home.log, accepts: false });
  expect([listed(), await standings(home)]).toEqual([[...'EDCBA'], ['declined']]);
  const tom = await home.signInAs(TOM);
  const { invitations } = await tom.call('invitations', { first: home.log });
  expect(invitations[0]).toMatchObject({ person: 'Margaret', by: 'Nell Ashworth' });
  await family.answerInvitation({ log: home.log, accepts: true });
  expect(family.view().people).toMatchObject([{ name: 'Margaret' }]);
});

test('an address that has not accepted cannot stand in for the last reader, who is told again when it can', async () => {
  const home = await household();
  const tom = await home.addReader('Tom', TOM);
  await home.addReader('Ann', ANN, { accept: false });
  await home.caregiver.act({ kind: 'remove-reader', reader: tom });
  await home.pass();
  await home.pass(30 * DAY);
  expect((await home.copy()).status.notices).toMatchObject([{ elapsesAt: null }]);

  await home.accept(ANN);
  expect(headlines(await home.pass())).toContain('tom: Answer needed: your access to Margaret’s care log');
  await home.pass(7 * DAY);
  expect(await readers(home)).toEqual([TOM, ANN]);
  await home.pass(SECOND);
  expect(await readers(home)).toEqual([ANN]);
});

test('an invitation to a wrong address is closed at once, and an address that takes another’s place must accept', async () => {
  const home = await household();
  const wrong = await home.addReader('Tom', 'tim@example.org', { accept: false });
  const [invitation] = await home.pass();
  await home.caregiver.act({ kind: 'remove-reader', reader: wrong });
  const accept = () => home.api().call('accept-by-link', terms(invitation));
  await expect(accept()).rejects.toThrow('invitation-withdrawn');
  expect(await standings(home)).toEqual(['withdrawn']);
  const tom = await home.addReader('Tom', TOM);
  await home.pass(7 * DAY + SECOND);
  await expect(accept()).rejects.toThrow('invitation-withdrawn');
  expect([await readers(home), home.mail.to('tim@example.org')]).toEqual([[TOM], [invitation]]);

  const notice = await home.caregiver.act({ kind: 'redirect-reader', reader: tom, email: ANN });
  await (await home.signInAs(TOM)).call('answer', { log: home.log, notice, answer: 'consent' });
  expect(headlines(await home.pass())).toContain('ann: An invitation to follow Margaret’s care');
  expect(await standings(home)).toEqual(['mailed']);
});

test('the link in a notice objects without a sign-in, for its own reader and its own notice only', async () => {
  const home = await household();
  const tom = await home.addReader('Tom', TOM);
  await home.addReader('Ann', ANN);
  const object = (params) => home.api().call('object-by-link', params);
  let earlier = { secret: home.log };
  for (const [email, by] of [
    [TOM, 'Tom'],
    [ANN, 'Ann'],
  ]) {
    await home.pass();
    await home.caregiver.act({ kind: 'remove-reader', reader: tom });
    const link = terms((await home.pass()).find(({ to }) => to === email));
    await expect(object({ ...link, secret: earlier.secret })).rejects.toThrow('notice-ended');
    expect(await object(link)).toEqual({ person: 'Margaret' });
    await expect(object(link)).rejects.toThrow('notice-ended');
    expect((await home.copy()).log.lines.at(-1)).toMatchObject({ by, fact: { answer: 'object' } });
    earlier = link;
  }
  await home.pass(8 * DAY);
  expect(await readers(home)).toEqual([TOM, ANN]);
});
