import { expect, test } from 'vitest';
import { IDLE_LIMIT, recoveryHash } from '../../shared/care/account.ts';
import { joinProof } from '../../shared/care/acts.ts';
import { randomText } from '../../shared/crypto/bytes.ts';
import { signingKey } from '../../shared/crypto/keys.ts';
import { HOUR, MINUTE } from '../../shared/time.ts';
import { Caregiver } from './household.ts';
import { headlines, household } from './start.ts';

const signIn = async (who, proof, idle = IDLE_LIMIT) => who.api.call('sign-in', { proof: await proof, idle });

test('the relay ends a session after two idle hours, or 24 in all, and reading does not keep it alive', async () => {
  const home = await household();
  const { caregiver } = home;
  const active = () => caregiver.api.call('active', {});
  home.time += 2 * HOUR - 1;
  await home.copy();
  home.time += 1;
  await expect(active()).rejects.toThrow('session-ended');
  await caregiver.register();
  await expect(active()).rejects.toThrow('session-ended');
  expect((await home.copy()).log.size).toBe(1);

  await signIn(caregiver, caregiver.proof());
  for (let hour = 1; hour < 24; hour++) await ((home.time += HOUR), active());
  home.time += HOUR;
  await expect(active()).rejects.toThrow('session-ended');

  // A code from an outage opens only what is left of the limit.
  await signIn(caregiver, caregiver.proof(home.time - 10 * MINUTE), 15 * MINUTE);
  home.time += 5 * MINUTE;
  await expect(active()).rejects.toThrow('session-ended');
});

test('a code or a recovery code works once, and guessing is slowed', async () => {
  const home = await household();
  const who = await new Caregiver(home, 'Ida', 'ida@example.org').register({
    recoveryHashes: [recoveryHash('ABCD')],
  });
  for (const proof of [await who.proof(), { kind: 'recovery-code', code: 'ABCD' }]) {
    await signIn(who, proof);
    await expect(signIn(who, proof)).rejects.toThrow('wrong-code');
  }
  home.time += 3 * HOUR;
  for (let tries = 1; tries < 5; tries++)
    await expect(signIn(who, who.proof(home.time - 2 * HOUR))).rejects.toThrow('wrong-code');
  await expect(signIn(who, who.proof())).rejects.toMatchObject({
    code: 'too-many-tries',
    details: { seconds: 30 },
  });
});

test('a second computer takes the passphrase and a fresh factor, is logged and mailed, and can be removed', async () => {
  const home = await household();
  await home.addReader('Tom', 'tom@example.org');
  await home.pass(HOUR);
  const first = home.caregiver;
  const second = Object.assign(new Caregiver(home), first, {
    keys: { ...first.keys, computer: signingKey() },
  });
  const enrol = async (access, at) =>
    second.api.call('enrol', { access, proof: await first.proof(at), idle: IDLE_LIMIT });
  await expect(second.change({ 'sound.volume': 5 })).rejects.toThrow('computer-unknown');
  await expect(enrol(randomText())).rejects.toThrow('wrong-passphrase');
  await expect(enrol(first.access, home.time - 10 * MINUTE)).rejects.toThrow('wrong-code');
  expect(await enrol(first.access)).toMatchObject({ name: 'Nell Ashworth', wrappedKey: 'wrapped' });
  await home.pass();
  expect(home.mail.to('tom@example.org').at(-1).text).toContain('Nell Ashworth signed in on a new computer');

  await second.change({ 'sound.volume': 5 });
  await first.act({ kind: 'remove-computer', computer: second.keys.computer.key });
  await expect(second.change({ 'sound.volume': 6 })).rejects.toThrow('computer-unknown');
  await expect(home.copy(second.api)).rejects.toThrow('not-allowed');
  expect((await home.copy()).alarm).toBeNull();
});

test('another caregiver joins by a single-use invitation, and the last one cannot be removed', async () => {
  const home = await household();
  const invitation = signingKey();
  await home.caregiver.act({ kind: 'invite-caregiver', name: 'Ida', invitation: invitation.key });
  const [ida, eve] = await Promise.all(
    ['ida', 'eve'].map((name) => new Caregiver(home, name, `${name}@example.org`).register()),
  );
  const join = (who, provenFor = who) => {
    const proof = joinProof(invitation, provenFor.keys.caregiver.key);
    return who.act({ kind: 'join', name: who.name, email: who.email, invitation: invitation.key, proof });
  };
  await expect(join(eve, ida)).rejects.toThrow('not-allowed');
  await join(ida);
  await expect(join(eve)).rejects.toThrow('invitation-expired');
  expect(headlines(await home.pass())).toEqual(['nell: A change to Margaret’s care needs a look']);

  const remove = (who) => ida.act({ kind: 'remove-caregiver', caregiver: who.keys.caregiver.key });
  await remove(home.caregiver);
  await expect(home.copy()).rejects.toThrow('not-allowed');
  await expect(remove(ida)).rejects.toThrow('last-caregiver');
});

test('the relay changes a passphrase only for the present one and a fresh factor', async () => {
  const { caregiver } = await household();
  const change = {
    former: caregiver.access,
    access: randomText(),
    wrappedKey: 'again',
    proof: await caregiver.proof(),
  };
  const refusal = (fields) => expect(caregiver.api.call('set-passphrase', { ...change, ...fields })).rejects;
  await refusal({ proof: await caregiver.proof(caregiver.home.time - 10 * MINUTE) }).toThrow('wrong-code');
  await refusal({ former: randomText() }).toThrow('wrong-passphrase');
  await refusal({}).toThrow('wrong-code');
  expect(await caregiver.api.call('check-access', { access: caregiver.access })).toEqual({ passphraseAt: 0 });
});

test('an address changes in the account and in every log, or nowhere, and family is mailed', async () => {
  const home = await household();
  const { caregiver } = home;
  await home.addReader('Tom', 'tom@example.org');
  const second = await caregiver.begin({ 'person.name': 'Bram' });
  const [email, access] = ['nell@example.net', randomText()];
  const act = (log, to = email) => caregiver.signed({ kind: 'change-address', email: to }, { log });
  const change = async (acts) => {
    await home.pass(MINUTE);
    const proof = await caregiver.proof();
    return caregiver.api.call('set-address', {
      former: caregiver.access,
      access,
      wrappedKey: 'again',
      proof,
      email,
      acts,
    });
  };
  const addresses = async () => [
    (await caregiver.api.call('account', {})).credentials.email,
    (await home.copy()).log.state.caregivers.get(caregiver.keys.caregiver.key).email,
  ];
  await expect(change([act(home.log)])).rejects.toThrow('no-longer-possible');
  await expect(change([act(home.log), act(second, 'other@example.net')])).rejects.toThrow('not-allowed');
  expect(await addresses()).toEqual([caregiver.email, caregiver.email]);

  await change([act(home.log), act(second)]);
  expect(await addresses()).toEqual([email, email]);
  await home.pass();
  expect(home.mail.to('tom@example.org').at(-1).text).toContain(`changed their e-mail address to ${email}`);
});
