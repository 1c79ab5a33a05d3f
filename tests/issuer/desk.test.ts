import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { dropMemo } from '../../shared/client/memo.ts';
import { Owner, newPhoneSecrets } from '../../shared/client/owner.ts';
import { signingKey } from '../../shared/crypto/keys.ts';
import { addressOf, newDevice } from '../../shared/identity/address.ts';
import { deskAddress } from '../../shared/issuer/address.ts';
import { formatIssuerKey } from '../../shared/issuer/key-file.ts';
import { supportCode } from '../../shared/issuer/memos.ts';
import { toWire } from '../../shared/statement/statement.ts';
import { DAY, HOUR, MINUTE, SECOND } from '../../shared/time.ts';
import { eventually, PIN, shelter, TestConsole } from '../console/test-console.ts';
import { scratchFolder } from '../vault/scratch.ts';

async function withIssuer() {
  const scene = await shelter();
  const { world } = scene;
  const issuer = new TestConsole(world);
  await issuer.setUp({ kind: 'hosted', url: world.relay.url });
  issuer.openPath = join(scratchFolder(), 'issuer.key');
  writeFileSync(issuer.openPath, 'steward-issuer:1:abc.');
  expect(await issuer.refusal('issuer.import', { pin: PIN })).toBe('issuer-key-unreadable');
  writeFileSync(
    issuer.openPath,
    `\uFEFF${formatIssuerKey({ name: 'Shelter Network', signer: world.issuer })}`,
    'utf16le',
  );
  await issuer.call('issuer.import', { pin: PIN });
  await issuer.connected();
  expect(await issuer.refusal('issuer.create', { name: 'Another', pin: PIN })).toBe('no-longer-possible');
  const write = (signer, memo) => dropMemo(world.cast.venue, signer, deskAddress(world.issuer.key), memo);
  return { ...scene, issuer, write };
}

test('an organisation is warned before its badge expires, applies, and has it declined, renewed and withdrawn', async () => {
  const { world, desk, issuer, write } = await withIssuer();
  const { id: organisation, fingerprint } = await desk.call('organisation.get');
  const shows = (expected) =>
    eventually(async () => expect(await desk.call('organisation.get')).toMatchObject(expected));
  const warnings = async () =>
    (await desk.call('today.get')).reminders.filter(({ about }) => about === 'badge');
  expect(await warnings()).toEqual([]);
  await world.pass(340 * DAY);
  await eventually(async () =>
    expect([(await warnings()).length, desk.notifications.length]).toEqual([1, 1]),
  );

  const impostor = newDevice();
  await write(impostor.signing, {
    kind: 'application',
    organisation,
    name: 'Impostor',
    contact: '',
    about: '',
    reply: addressOf(impostor),
    log: [],
  });
  const apply = async () => {
    await desk.call('organisation.apply', {
      issuer: world.issuer.key,
      contact: 'Wren, 555 0100',
      about: '',
      pin: PIN,
    });
    await eventually(async () =>
      expect((await issuer.call('issuer.get')).applicants).toMatchObject([
        { name: 'Harbour House', fingerprint, appliedAt: world.time },
      ]),
    );
  };
  await apply();
  await issuer.call('issuer.decline', { organisation, reason: 'Send your registration', pin: PIN });
  await shows({ application: { declined: 'Send your registration' } });

  await apply();
  const terms = { organisation, checked: 'Rang the registry', days: 365, pin: PIN };
  expect(await issuer.refusal('issuer.issue', { ...terms, name: 'Another Name' })).toBe('no-longer-possible');
  await issuer.call('issuer.issue', { ...terms, name: 'Harbour House' });
  await shows({ application: null, badge: { state: 'valid', expires: world.time + 365 * DAY } });
  expect(await warnings()).toEqual([]);

  await issuer.call('issuer.withdraw', { organisation, reason: 'Closed down', pin: PIN });
  await shows({ badge: { state: 'withdrawn' } });
  await world.pass(MINUTE);
  await issuer.call('issuer.issue', { ...terms, name: 'Harbour House' });
  await shows({ badge: { state: 'valid' } });
  expect(JSON.stringify(await issuer.call('issuer.get'))).not.toContain(world.issuer.secret);
});

test('support checks someone, hears an objection, checks again, and follows the 48 hours', async () => {
  const { world, desk, issuer, resident, person, write } = await withIssuer();
  const card = resident.original.client.device.signing;
  // Whoever held the phone last left a card that leads to none of the circle's voters.
  await write(card, {
    kind: 'card',
    name: resident.name,
    detail: 'Born in Lyon',
    ticket: { ...resident.voterTicket(), to: [addressOf(newDevice())] },
  });
  const secrets = newPhoneSecrets();
  const { signing } = secrets.device;
  const memos = [];
  const client = world.cast.client(secrets.device, person, { memo: ({ body }) => memos.push(body) });
  await client.link.connect();
  await write(signing, {
    kind: 'support',
    name: 'zoe muller',
    contact: 'At the library',
    reply: client.address,
  });
  const stands = (expected) =>
    eventually(async () => expect(await issuer.call('support.list')).toMatchObject([expected]));
  await stands({ state: 'new' });
  expect(await issuer.call('support.find', { name: 'zoe' })).toEqual([]);
  expect(await issuer.call('support.find', { name: 'zoe muller' })).toMatchObject([
    { key: card.key, detail: 'Born in Lyon' },
  ]);

  const check = {
    phone: signing.key,
    way: { card: card.key },
    check: 'photo-id',
    note: 'At the desk',
    pin: PIN,
  };
  expect(await issuer.refusal('support.attest', { ...check, code: '0000 0000 0000' })).toBe(
    'support-code-unknown',
  );
  await issuer.call('support.attest', { ...check, code: supportCode(signing.key) });
  await stands({ state: 'checked', check: { kind: 'photo-id', by: issuer.who.name } });
  await eventually(() => expect(memos).toMatchObject([{ kind: 'ticket' }]));
  const { request, code } = await new Owner(client, secrets).request(memos[0].ticket);
  await write(signing, { kind: 'asked', request: toWire(request) });
  await stands({ state: 'waiting', until: world.time + 48 * HOUR + SECOND });

  await desk.sees(resident, { requests: [{ attestation: { canObject: true } }] });
  await desk.call('recovery.object', { person, request: request.id, pin: PIN });
  await stands({ state: 'objected' });
  await issuer.call('support.attest', { ...check, code: supportCode(signing.key) });
  await desk.sees(resident, { requests: [{ attestation: { canObject: false } }] });
  await write(signingKey(), { kind: 'restored' });
  await world.pass(48 * HOUR + SECOND);
  await stands({ state: 'held' });
  await desk.sees(resident, { requests: [{ owned: 'support' }] });

  await desk.call('recovery.approve', { person, code, how: 'in-person', pin: PIN });
  await write(signing, { kind: 'restored' });
  await stands({ state: 'restored' });
  await issuer.call('account.setPins', { newPin: PIN, duressPin: '6039', pin: PIN });
  await issuer.call('support.close', { phone: signing.key, pin: '6039' });
  expect(await issuer.call('support.list')).toEqual([]);
  await issuer.call('account.endDuress', { pin: PIN });
  await stands({ state: 'restored' });
  await issuer.call('support.close', { phone: signing.key, pin: issuer.who.pin });
  expect(await issuer.call('support.list')).toEqual([]);
  expect((await issuer.logged()).filter((action) => action.startsWith('support.'))).toEqual(
    ['checked', 'attested', 'objected', 'checked', 'attested', 'closed', 'closed'].map(
      (deed) => `support.${deed}`,
    ),
  );
});
