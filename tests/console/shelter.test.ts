import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { BUILT_IN_RELAY } from '../../main/core/relay/settings.ts';
import { setting } from '../../main/core/vault/settings.ts';
import { OWN_KEYS } from '../../main/features/sync/settings.ts';
import { nodeNetwork } from '../../relay/index.ts';
import { sign } from '../../shared/client/member.ts';
import { attest } from '../../shared/client/outsider.ts';
import { ticketToken } from '../../shared/client/tokens.ts';
import { decode } from '../../shared/crypto/bytes.ts';
import { signingKey } from '../../shared/crypto/keys.ts';
import { admit } from '../../shared/drill/backstory.ts';
import { Resident } from '../../shared/drill/resident.ts';
import { withdrawBadges } from '../../shared/identity/badge.ts';
import { fetchInfo, publishWithdrawal } from '../../shared/relay/sessionless.ts';
import { DAY, HOUR, MINUTE } from '../../shared/time.ts';
import { castOn } from '../world.ts';
import { eventually, openAs, PIN, shelter, TestConsole } from './test-console.ts';

test('on the built-in relay, a phone is cut off and replaced, and nothing can be read in the data folder', async () => {
  const time = { time: Date.UTC(2031, 4, 6, 9) };
  const desk = new TestConsole(time);
  const issuer = signingKey();
  await desk.setUp();
  await desk.getVerified(issuer);
  const { url } = (await desk.call('organisation.get')).relay;
  const cast = castOn({ url, key: (await fetchInfo(nodeNetwork, url)).key }, () => time.time, issuer.key);
  onTestFinished(() => cast.stop());
  const resident = await Resident.create(cast, 'Zoë Müller');
  const person = resident.id;
  const sister = cast.person('Imogen Thackeray');
  await admit(cast, resident, sister, await resident.original.invite());
  time.time += 8 * DAY;
  await desk.join(cast, resident);

  sign(sister.client, person, { kind: 'concern' }, { factors: ['pin'], duress: false });
  await desk.sees(resident, { level: 'flagged', can: { concern: 'suspended', clear: null, rotate: null } });
  expect(await desk.today()).toMatchObject([
    { type: 'case', level: 'flagged', deadline: time.time + 30 * MINUTE + 1000, voted: false },
  ]);
  await desk.call('case.concern', { person, pin: PIN });
  await desk.sees(resident, { level: 'suspended', relayRefuses: true, deliveries: [{ state: 'received' }] });
  await cast.settle();
  expect(resident.original.client.link.isOpen).toBe(false);

  await resident.original.beacon({ latitude: 1, longitude: 2, accuracy: 3 });
  await eventually(async () =>
    expect((await desk.today())[0]).toMatchObject({ type: 'beacon', phone: 'suspended' }),
  );
  await desk.call('today.acknowledge', { id: (await desk.today())[0].id, pin: desk.who.pin });

  const ticket = ticketToken.read((await desk.call('recovery.start', { person })).text);
  const code = await resident.request({ device: 'new', phrase: false }, ticket);
  const view = await desk.sees(resident, { waiting: 1 });
  expect(JSON.stringify(view)).not.toContain(code);
  expect(await desk.refusal('recovery.find', { person, code: '000000000000' })).toBe('request-code-unknown');
  expect(await desk.call('recovery.find', { person, code: code.toLowerCase() })).toMatchObject({
    effect: 'restores',
  });
  await desk.call('recovery.approve', { person, code, how: 'in-person', pin: PIN });
  await desk.sees(resident, { level: 'normal', deliveries: [{ state: 'received' }, {}] });
  await cast.settle();
  await eventually(() => expect(resident.phones[1].replica.truth.circle?.seats).toHaveLength(2));

  await desk.restart();
  await desk.connected();
  expect(await desk.today()).toEqual([]);
  expect((await desk.logged()).filter((action) => !/^(outbox|staff)\./.test(action))).toEqual([
    'workspace.created',
    'issuer.pinned',
    'badge.installed',
    'signed.accept',
    'consent.recorded',
    'circle.joined',
    'circle.concern',
    'circle.flagged',
    'signed.concern',
    'circle.concern',
    'circle.suspended',
    'alert.beacon',
    'alert.acknowledged',
    'recovery.started',
    'circle.request-new-phone',
    'recovery.code-refused',
    'signed.vouch',
    'circle.vouch',
    'circle.restored-new-phone',
  ]);
  const check = await desk.call('audit.verify');
  expect(check).toMatchObject({ fault: null, witnessed: check.size, witnessIsLocal: true });

  // Read while it runs, so that the write-ahead logs are looked at too.
  const files = readdirSync(desk.folder).map((name) => readFileSync(join(desk.folder, name)));
  await desk.console.close();
  const vault = await openAs(desk);
  const { key, console: device } = setting(vault.db, OWN_KEYS);
  const secrets = [
    key.secret,
    device.signing.secret,
    device.sealing.secret,
    setting(vault.db, BUILT_IN_RELAY).key.secret,
  ];
  vault.close();
  const words = [
    'Zoë',
    'Thackeray',
    'Harbour',
    'Castellan',
    'did:key',
    'concern',
    'SQLite',
    desk.secret,
    ...secrets,
  ];
  const needles = [...words, ...secrets.map((secret) => Buffer.from(decode(secret)))];
  expect(needles.filter((needle) => files.some((file) => file.includes(needle)))).toEqual([]);
});

test('the organisation objects to an attestation once, and leaves', async () => {
  const { world, desk, resident, person } = await shelter();
  await resident.request({ device: 'new', phrase: false });
  const [{ id: request, phone }] = resident.circle.requests.values();
  const attestAgain = () =>
    attest(world.cast.venue, resident.voterTicket(), world.issuer, { request, key: phone.address.key });
  await attestAgain();
  await desk.sees(resident, {
    requests: [{ attestation: { canObject: true, until: world.time + 48 * HOUR + 1000 } }],
  });
  await desk.call('recovery.object', { person, request, pin: PIN });
  await desk.sees(resident, { requests: [{ attestation: null }] });
  await attestAgain();
  await desk.sees(resident, { requests: [{ attestation: { canObject: false } }] });
  expect(await desk.refusal('recovery.object', { person, request, pin: PIN })).toBe('no-longer-possible');

  expect(await desk.refusal('organisation.setRelay', { relay: { kind: 'built-in' }, pin: PIN })).toBe(
    'relay-has-circles',
  );
  await desk.call('people.leave', { person, pin: PIN });
  await desk.sees(resident, {
    membership: 'ended',
    level: null,
    roster: [],
    deliveries: [{ state: 'received' }, {}],
  });
  expect(await desk.today()).toEqual([]);
  await desk.call('organisation.setRelay', { relay: { kind: 'built-in' }, pin: PIN });
  await desk.connected();
  expect((await desk.call('organisation.get')).relay.kind).toBe('built-in');
});

test('a lockout waits on Today until the person is confirmed, and a removal is noticed', async () => {
  const { desk, resident, person } = await shelter();
  await resident.original.lockOut();
  const { lockout } = await desk.sees(resident, { lockout: { id: expect.any(String) } });
  expect(await desk.today()).toMatchObject([{ type: 'lockout' }]);
  await desk.call('people.confirmInPerson', { person, lockout: lockout.id, pin: PIN });
  await desk.sees(resident, { lockout: null });

  await resident.original.remove((await desk.call('organisation.get')).id);
  await desk.sees(resident, { membership: 'removed', can: { concern: 'flagged' } });
  expect(await desk.today()).toContainEqual(expect.objectContaining({ type: 'news', about: 'removed-you' }));
});

test('a badge counts only if it is ours, current and from a pinned issuer, and until it is withdrawn', async () => {
  const { world, desk, resident, sister } = await shelter();
  const install = async (...badge) =>
    desk.refusal('organisation.installBadge', { text: await desk.badge(...badge), pin: desk.who.pin });
  expect(await install(signingKey())).toBe('badge-unknown-issuer');
  expect(await install(world.issuer, { organisation: resident.id })).toBe('badge-other-organisation');
  expect(await install(world.issuer, { from: world.time - 9 * DAY, expires: world.time - DAY })).toBe(
    'badge-expired',
  );
  expect(await desk.refusal('organisation.installBadge', { text: 'hello', pin: desk.who.pin })).toBe(
    'badge-unreadable',
  );
  await desk.sees(resident, { ourWeight: 1 });

  const { id } = await desk.call('organisation.get');
  world.time += MINUTE;
  await publishWithdrawal(nodeNetwork, world.relay.url, withdrawBadges(world.issuer, id, world.time));
  await desk.sees(resident, { ourWeight: 0.5 });
  expect((await desk.call('organisation.get')).badge.state).toBe('withdrawn');
  expect(await desk.logged()).toContain('badge.withdrawn');
  expect(await install(world.issuer, { from: world.time - HOUR })).toBe('badge-withdrawn');

  await world.vote(sister, resident, 'concern');
  await desk.sees(resident, { level: 'flagged', can: { concern: 'flagged' } });
});
