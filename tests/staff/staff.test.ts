import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { base32 } from '@scure/base';
import { generateSync } from 'otplib';
import { beforeAll, describe, expect, it } from 'vitest';
import { createVault, memoryVault, openVault } from '../../main/core/vault/vault.ts';
import { Credentials } from '../../main/features/workers/credentials.ts';
import { prepareWorker, type NewWorker } from '../../main/features/workers/newcomer.ts';
import { DAY, HOUR, MINUTE, SECOND } from '../../shared/time.ts';
import { EVERYTHING, practiceLog } from '../audit/sample-facts.ts';
import { scratchFolder } from '../vault/scratch.ts';

// The secret of RFC 6238, whose code at NOW is 081804.
const totpSecret = base32.encode(Buffer.from('12345678901234567890'));
const NOW = 1_111_111_109 * SECOND;
const SET_UP = NOW - DAY;
const codeAt = (time: number) => generateSync({ secret: totpSecret, epoch: time / SECOND });
const input = {
  name: 'Dana Whitlock',
  passphrase: 'lantern river orchard',
  pin: '4829',
  totpSecret,
  code: codeAt(SET_UP),
};
const outcome = (attempt: Promise<unknown>) =>
  attempt.then(
    () => 'ok',
    ({ code, details }) => [code, ...Object.values(details)].join(' '),
  );

let prepared: NewWorker;
beforeAll(async () => {
  prepared = await prepareWorker(input, SET_UP);
});

function desk(vault = memoryVault(undefined)) {
  const { log, clock } = practiceLog(vault, { now: NOW });
  const staff = new Credentials(vault, log, () => clock.now);
  return { vault, log, clock, staff, signIn: (code = codeAt(clock.now)) => outcome(staff.signIn(code)) };
}

function staffed() {
  const place = desk();
  const worker = place.staff.add(prepared);
  return { ...place, worker, pin: (pin: string) => outcome(place.staff.checkPin(worker, pin)) };
}

describe('setting up', () => {
  it.each([
    [{ passphrase: 'short' }, 'weak-passphrase'],
    [{ pin: '1234' }, 'weak-pin'],
    [{ name: ' ' }, 'bad-input'],
    [{ totpSecret: 'AAAA' }, 'bad-input'],
    [{ code: '000000' }, 'wrong-code'],
    [{ code: codeAt(SET_UP - MINUTE) }, 'code-clock-off 60'],
  ])('refuses %j', async (change, expected) => {
    expect(await outcome(prepareWorker({ ...input, ...change }, SET_UP))).toBe(expected);
  });

  it('uses up the first code, and takes no second worker of that name', async () => {
    const { clock, signIn, staff } = staffed();
    clock.now = SET_UP;
    expect(await signIn()).toBe('used-code');
    expect(() => staff.add({ ...prepared, name: 'dana  WHITLOCK' })).toThrow('name-taken');
  });
});

describe('codes', () => {
  it.each(['081804', '081 804', ' 081-804\n', '081\u00a0804', '０８１　８０４'])(
    'accepts %j',
    async (code) => {
      const { staff, worker } = staffed();
      expect(await staff.signIn(code)).toEqual(worker);
    },
  );

  it.each(['', '81804', '0818040', 'o81804'])('refuses %j', async (code) => {
    expect(await staffed().signIn(code)).toBe('wrong-code');
  });

  it('takes a code once, also in a race or later, and none from before it', async () => {
    const { signIn, clock } = staffed();
    expect((await Promise.all([signIn(), signIn()])).sort()).toEqual(['ok', 'used-code']);
    expect(await signIn(codeAt(NOW - 30 * SECOND))).toBe('used-code');
    clock.now += 5 * MINUTE;
    expect(await signIn(codeAt(NOW))).toBe('used-code');
  });

  it.each([
    [30, 'ok'],
    [-30, 'ok'],
    [60, 'code-clock-off 60'],
    [-60, 'code-clock-off -60'],
    [600, 'code-clock-off 600'],
    [-600, 'code-clock-off -600'],
    [630, 'wrong-code'],
  ])('with the computer %i seconds ahead gives %s', async (seconds, expected) => {
    expect(await staffed().signIn(codeAt(NOW - seconds * SECOND))).toBe(expected);
  });

  it('never accepts a code that a hint has confirmed', async () => {
    const { signIn, clock } = staffed();
    const early = codeAt(NOW + MINUTE);
    expect([await signIn(early), await signIn(early), await signIn()]).toEqual([
      'code-clock-off -60',
      'code-clock-off -60',
      'ok',
    ]);
    clock.now += MINUTE;
    expect(await signIn(early)).toBe('used-code');
  });

  it('gives a hint when the clock went back, and no second use of an old code', async () => {
    const { signIn, clock } = staffed();
    await signIn();
    clock.now = NOW - HOUR;
    expect(await signIn(codeAt(NOW + MINUTE))).toBe('code-clock-off -3600');
    clock.now = -HOUR;
    expect(await signIn('081804')).toMatch(/^code-clock-off -/);
    clock.now = SET_UP;
    expect(await signIn()).toBe('used-code');
  });

  it('recovers from a sign-in, and from a delay, under a far-future clock', async () => {
    const { signIn, clock } = staffed();
    clock.now = NOW + 36_500 * DAY;
    expect(await signIn()).toBe('ok');
    for (let tries = 0; tries < 5; tries++) await signIn('000000');
    clock.now = NOW;
    expect(await signIn()).toBe('too-many-tries 30');
    clock.now += 30 * SECOND;
    expect([await signIn(), await signIn('000000')]).toEqual(['ok', 'wrong-code']);
  });

  it('delays guesses more and more, also parallel ones, until a success', async () => {
    const { signIn, clock } = staffed();
    const burst = await Promise.all(Array.from({ length: 20 }, () => signIn('000000')));
    expect(burst.filter((result) => result === 'wrong-code')).toHaveLength(5);
    for (const seconds of [30, 60, 120, 240, 480, 900, 900]) {
      expect(await signIn()).toBe(`too-many-tries ${seconds}`);
      clock.now += seconds * SECOND;
      expect(await signIn('000000')).toBe('wrong-code');
    }
    clock.now += 15 * MINUTE;
    expect([await signIn(), await signIn('000000'), await signIn('000000')]).toEqual([
      'ok',
      'wrong-code',
      'wrong-code',
    ]);
  });

  it('lets nobody in unlogged, and still counts the try', async () => {
    const { signIn, staff, vault } = staffed();
    vault.db.exec(
      "CREATE TRIGGER broken BEFORE INSERT ON audit_entries BEGIN SELECT RAISE(ABORT, 'no log'); END",
    );
    for (let tries = 0; tries < 5; tries++) await expect(staff.signIn(codeAt(NOW))).rejects.toThrow('no log');
    expect(await signIn()).toBe('too-many-tries 30');
  });
});

describe('PINs', () => {
  it('counts down, and starts again after a right one', async () => {
    const { pin } = staffed();
    expect([await pin('0000'), await pin(''), await pin('４８ ２９'), await pin('0000')]).toEqual([
      'wrong-pin 4',
      'wrong-pin 3',
      'ok',
      'wrong-pin 4',
    ]);
  });

  it('waits longer after the third and the fourth, also in parallel, and blocks at the fifth until a full sign-in', async () => {
    const { pin, signIn, log, clock } = staffed();
    const results = await Promise.all(['1111', '2222', '3333', '4444', '4829'].map(pin));
    expect(results).toEqual([
      'wrong-pin 4',
      'wrong-pin 3',
      'wrong-pin 2',
      'too-many-tries 30',
      'too-many-tries 30',
    ]);
    clock.now += 30 * SECOND;
    expect([await pin('4444'), await pin('4829')]).toEqual(['wrong-pin 1', 'too-many-tries 120']);
    clock.now += 2 * MINUTE;
    expect([await pin('5555'), await pin('4829')]).toEqual(['pin-blocked 0', 'pin-blocked']);
    expect([await signIn('000000'), await pin('4829'), await signIn(), await pin('4829')]).toEqual([
      'wrong-code',
      'pin-blocked',
      'ok',
      'ok',
    ]);
    expect(log.search(EVERYTHING).rows.map(({ entry }) => entry?.action)).toEqual([
      'staff.signed-in',
      'staff.sign-in-failed',
      ...Array(5).fill('staff.pin-failed'),
    ]);
  });
});

it('remembers used codes, delays and an interrupted PIN after a restart, and shows no secret on disk', async () => {
  const folder = scratchFolder();
  const before = desk(
    await createVault(folder, input.passphrase, undefined, (vault) => void desk(vault).staff.add(prepared)),
  );
  const worker = await before.staff.signIn(codeAt(NOW));
  for (let tries = 0; tries < 4; tries++) await before.signIn('000000');
  const disk = readdirSync(folder)
    .map((name) => readFileSync(join(folder, name), 'latin1'))
    .join();
  expect([totpSecret, 'Whitlock', prepared.pinHash].filter((secret) => disk.includes(secret))).toEqual([]);

  const interrupted = before.staff.checkPin(worker, '0000').catch(() => undefined);
  await Promise.resolve();
  before.vault.close();
  await interrupted;

  const after = desk(await openVault(folder, input.passphrase, undefined));
  expect([await after.signIn(), await after.signIn()]).toEqual(['used-code', 'too-many-tries 30']);
  expect(await outcome(after.staff.checkPin(worker, '0000'))).toBe('wrong-pin 3');
  after.vault.close();
});
