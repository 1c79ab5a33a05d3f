import { join } from 'node:path';
import { expect, test } from 'vitest';
import { smtpSender } from '../../relay/index.ts';
import { openCheckpoint } from '../../shared/log/checkpoint.ts';
import { DAY, MINUTE, SECOND } from '../../shared/time.ts';
import { scratchFolder } from '../vault/scratch.ts';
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
  await home.addReader('Tom', TOM);
  expect(await home.pass()).toEqual([]);
  expect((await home.copy()).status.mail).toBe('failing');
  home.mail.refusing = false;
  expect(await home.pass(30 * SECOND)).toEqual([]);
  await home.relay.close();
  await home.startRelay();
  expect(headlines(await home.pass(MINUTE))).toEqual(['tom: You can now follow Margaret’s care']);
  const { status, key } = await home.copy();
  expect(status.mail).toBe('working');

  expect((await home.pass(7 * DAY))[0].text).toContain('2 entries were added');
  const [{ text }, ...others] = await home.pass(7 * DAY);
  expect([others, text.includes('Nothing was added'), text.includes('#')]).toEqual([[], true, false]);
  expect(openCheckpoint(/^steward-care\/[^]*?\n— .*\n/m.exec(text)[0], key).size).toBe(2);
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
