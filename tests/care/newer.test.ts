// Each reader of a care log, when it meets an entry from a later release.
import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { outdatedReader } from '../../shared/care/outdated.ts';
import { signingKey } from '../../shared/crypto/keys.ts';
import { speak } from '../../shared/messages/index.ts';
import { HOUR, MINUTE } from '../../shared/time.ts';
import { steward } from '../cli/steward.ts';
import { TestCareConsole } from '../console/test-care-console.ts';
import { scratchFolder } from '../vault/scratch.ts';
import { Device, QUERY, visit } from './devices.ts';
import { reminder } from './household.ts';
import { headlines, household } from './start.ts';

// No later release exists to write a genuine entry, so readers are made to find one of today's too new.
const release = vi.hoisted(() => ({ tooNew: null }));
vi.mock('../../shared/care/signed/versions.ts', async (original) => {
  const versions = await original();
  return {
    ...versions,
    isNewerEntry: (entry) => versions.isNewerEntry(entry) || entry?.index === release.tooNew,
  };
});

function beTooOldFor(index) {
  release.tooNew = index;
  onTestFinished(update);
}

function update() {
  release.tooNew = null;
}

const DOSE = '00000000000000d0';
const NEWER_FACT = { v: 3, action: 'dose.taken' };
const volume = (from, to) => ({ kind: 'change', base: 1, patch: [{ setting: 'sound.volume', from, to }] });
const entryOf = (signed) => ({ action: 'signed', signed, ip: '' });

function newerAct(home) {
  const signed = home.caregiver.signed(volume(70, 80));
  return { ...signed, body: { ...signed.body, v: 3, act: { kind: 'go-away' } } };
}

/** It is 06:00 in London, and the dose is at 08:00. */
async function caredFor() {
  const home = await household({ settings: { reminders: { [DOSE]: reminder() } } });
  const tom = await home.addReader('Tom', 'tom@example.org');
  const device = new Device(home);
  await device.load((await home.tabletCode()).url);
  await home.pass();
  return { home, device, tom };
}

test('the tablet keeps its settings, prompts and help, claims no later version, and can still be revoked', async () => {
  const { home, device } = await caredFor();
  home.plant(entryOf(newerAct(home)));
  home.plant(entryOf(home.caregiver.signed(volume(70, 90))));
  await device.tablet.catchUp();
  expect(device.tablet.needsUpdate).toBe(true);
  expect(device.tablet.view().settings['sound.volume']).toBe(70);

  await device.tablet.askForHelp();
  expect(device.tablet.view().help).toBe('told');
  expect(headlines(await home.pass()).join()).toMatch(/tom: .*help/);
  expect((await home.copy()).status.tablet).toMatchObject({ applied: 1, alarm: null });

  home.time += 2 * HOUR;
  device.online = false;
  await device.load();
  expect(device.tablet.needsUpdate).toBe(true);
  expect(device.prompt).toMatchObject({ id: DOSE });

  device.online = true;
  await home.caregiver.act({ kind: 'revoke-tablet' });
  await device.tablet.catchUp();
  expect(device.tablet.stage).toBe('revoked');
});

test('others learn that the tablet is stuck, and once updated it catches up with no network', async () => {
  const { home, device } = await caredFor();
  await device.tablet.stop();
  const index = await home.caregiver.change({ 'sound.volume': 80 });
  await home.caregiver.change({ 'sound.volume': 90 });
  const current = await home.copy();
  const outdated = async () => {
    await current.sync(home.caregiver.api);
    return outdatedReader(current);
  };
  home.time += 2 * MINUTE;
  expect(await outdated()).toBeNull();

  beTooOldFor(index);
  await device.load();
  expect(await outdated()).toBe('tablet');

  update();
  device.online = false;
  await device.load();
  expect(device.tablet.needsUpdate).toBe(false);
  expect(device.tablet.view().settings['sound.volume']).toBe(90);
  device.online = true;
  await device.tablet.catchUp();
  expect(await outdated()).toBeNull();
});

test('family is told to update, in the log and its spreadsheet, and can still object to a removal', async () => {
  const { home, tom } = await caredFor();
  const index = home.plant(NEWER_FACT);
  home.plant(entryOf(home.caregiver.signed(volume(80, 90))));
  const notice = home.plant(entryOf(home.caregiver.signed({ kind: 'remove-reader', reader: tom })));
  const { family } = await visit(home, 'tom@example.org');
  const view = () => family.log(home.log, QUERY);
  const entry = (at) => view().entries.find((one) => one.index === at);
  expect(family.view().people).toMatchObject([{ outdated: 'here', alarm: null }]);
  expect(view().checked).toBeNull();
  expect(entry(index)).toMatchObject({ rank: 'urgent', sentence: expect.stringContaining('needs updating') });
  expect(entry(index + 1).sentence).toMatch(/^Cannot be checked until/);
  expect(family.export(home.log, 'csv').split('\r\n')[1]).toMatch(/needs updating.*out of date/);

  expect(view().notices).toMatchObject([{ index: notice, own: true }]);
  await family.answer({ log: home.log, notice, answer: 'object' });
  expect(view().notices).toEqual([]);

  onTestFinished(() => speak('en'));
  await speak('es');
  expect(entry(index).sentence).toMatch(/^Hay que actualizar/);
  expect(family.export(home.log, 'csv').split('\r\n')[1]).toContain('Hay que actualizar');
});

test('once updated, a relative’s device reads on from the checkpoint that it kept', async () => {
  const { home } = await caredFor();
  beTooOldFor(await home.caregiver.change({ 'sound.volume': 80 }));
  const before = await visit(home, 'tom@example.org');
  expect(before.family.view().people).toMatchObject([{ outdated: 'here' }]);
  update();
  const { family } = await visit(home, 'tom@example.org', before.device);
  expect(family.log(home.log, QUERY)).toMatchObject({ outdated: null, alarm: null, checked: { size: 5 } });
});

test('a damaged entry is an alarm, and a claim to be newer hides neither a forgery nor a cut', async () => {
  const damaged = await household();
  damaged.plant({ action: 'dose.taken' });
  const unreadable = await damaged.copy();
  expect([unreadable.alarm, outdatedReader(unreadable)]).toEqual(['forged', null]);

  const home = await household();
  home.plant({ v: 999 });
  const genuine = home.caregiver.signed(volume(70, 80));
  home.plant(entryOf({ ...genuine, body: { ...genuine.body, computer: signingKey().key } }));
  const copy = await home.copy();
  expect([copy.alarm, outdatedReader(copy)]).toEqual(['forged', 'here']);
  await home.cutTo(1);
  await copy.sync(home.caregiver.api);
  expect(copy.alarm).toBe('shortened');
});

test('the relay refuses a newer act as newer, and takes no change on a log that it cannot read', async () => {
  const home = await household();
  const submit = (signed) => home.caregiver.api.call('submit', { signed });
  const newer = newerAct(home);
  await expect(submit(newer)).rejects.toThrow('newer-version');
  await expect(submit({ ...newer, body: { ...newer.body, v: 1 } })).rejects.toThrow('bad-input');
  expect((await home.copy()).log.size).toBe(1);
  home.plant(NEWER_FACT);
  await expect(home.addReader('Tom', 'tom@example.org')).rejects.toThrow('newer-version');
});

test('a console that is behind signs no change and exports no contacts, until it is updated', async () => {
  const home = await household();
  const desk = await new TestCareConsole(home).setUp();
  await desk.addPerson();
  await desk.change({ 'sound.volume': 80 });
  await desk.shows({ version: 2 });

  await desk.restart(() => beTooOldFor(1));
  await desk.shows({ outdated: 'here', alarm: null, version: 1 });
  expect((await desk.call('care.today.get')).people).toMatchObject([{ outdated: 'here' }]);
  expect((await desk.change({ 'person.place': 'At home' })).code).toBe('newer-version');
  expect((await desk.person()).outbox).toEqual([]);
  desk.savePath = join(scratchFolder(), 'contacts.csv');
  expect(await desk.refusal('care.contacts.export', { log: desk.log })).toBe('newer-version');
  expect(existsSync(desk.savePath)).toBe(false);

  await desk.restart(update);
  await desk.shows({ outdated: null, alarm: null, settings: { 'sound.volume': 80 } });
  await desk.change({ 'person.place': 'At home' });
  await desk.shows({ version: 3 });
});

test('steward verify asks for an update instead of passing, and still names a fault', async () => {
  const home = await household();
  home.plant(entryOf(newerAct(home)));
  const { log, checkpoint, key } = await home.copy();
  const path = join(scratchFolder(), 'care-log.jsonl');
  writeFileSync(path, log.export(checkpoint, key));
  const { status, stdout } = await steward('verify', path, '--json');
  expect(status).toBe(2);
  expect(JSON.parse(stdout)).toMatchObject({ ok: false, fault: null, firstNewer: 1 });

  onTestFinished(() => void vi.unstubAllEnvs());
  vi.stubEnv('LC_ALL', 'en_GB.UTF-8');
  expect((await steward('verify', path)).stderr).toMatch(/^Steward needs updating.*out of date/);
  vi.stubEnv('LC_ALL', 'es_ES.UTF-8');
  expect((await steward('verify', path)).stderr).toMatch(/^Hay que actualizar Steward/);

  writeFileSync(path, log.export(checkpoint, key).replace('Margaret', 'Marjorie'));
  expect(await steward('verify', path)).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('edited'),
  });
});
