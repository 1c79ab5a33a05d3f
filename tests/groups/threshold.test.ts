import { expect, test } from 'vitest';
import { randomScalar, writeScalar } from '../../shared/groups/curve.ts';
import { isRingSigned, ringKeyOf, ringSign } from '../../shared/groups/ring.ts';
import { votesNeeded } from '../../shared/groups/routes.ts';
import {
  combine,
  escrow,
  isTruePartial,
  partialFor,
  split,
  verifierOf,
} from '../../shared/groups/threshold.ts';

const partials = (shares, escrowed) =>
  shares.map((share, at) => ({ index: at + 1, ...partialFor(share, escrowed) }));

test('for every K ≤ M ≤ 6 and every set of voters, the number opens exactly when the paper says, with nothing counted', async () => {
  const secret = randomScalar();
  const escrowed = escrow(secret, 'number');
  // For each route and size, whether each set of its holders opens it.
  const opens = { admins: [], members: [] };
  for (const route of ['admins', 'members']) {
    for (let among = 1; among <= 6; among++) {
      const all = partials(await split(secret, route, among), escrowed);
      opens[route][among] = [];
      for (let set = 0; set < 2 ** among; set++)
        opens[route][among][set] =
          (await combine(
            all.filter((_, at) => set & (1 << at)),
            escrowed,
          )) === 'number';
    }
  }
  const size = (set) => set.toString(2).replaceAll('0', '').length;
  for (let m = 1; m <= 6; m++) {
    for (let k = 1; k <= m; k++) {
      for (let voters = 0; voters < 2 ** m; voters++) {
        const admins = voters % 2 ** k;
        expect(opens.admins[k][admins] || opens.members[m][voters], `${k} ${m} ${voters}`).toBe(
          size(admins) * 10 >= 6 * k || size(voters) * 2 > m,
        );
      }
    }
  }
  expect([5, 10, 15, 20].map((k) => votesNeeded('admins', k))).toEqual([3, 6, 9, 12]);
});

test('shares do not combine across routes or epochs, and votes on one member open no other', async () => {
  const [now, before] = [randomScalar(), randomScalar()];
  const [one, other] = [escrow(now, 'one'), escrow(now, 'other')];
  const [votes, admins, old] = [
    partials(await split(now, 'members', 5), one),
    partials(await split(now, 'admins', 5), one),
    partials(await split(before, 'members', 5), one),
  ];
  expect(await combine(votes.slice(0, 3), one)).toBe('one');
  expect(await combine([...votes.slice(0, 2), ...admins.slice(2, 4)], one)).toBeNull();
  expect(await combine([...votes.slice(0, 2), ...old.slice(2)], one)).toBeNull();
  expect(await combine(votes, other)).toBeNull();
});

test('a proof holds only for its own share and its own escrow', async () => {
  const secret = randomScalar();
  const [[share, another], escrowed] = [await split(secret, 'members', 4), escrow(secret, 'x')];
  const partial = partialFor(share, escrowed);
  const forgeries = [
    partialFor(another, escrowed),
    partialFor(share, escrow(secret, 'y')),
    { ...partial, value: verifierOf(share) },
    { ...partial, value: 'A'.repeat(43) },
  ];
  expect([partial, ...forgeries].map((one) => isTruePartial(one, verifierOf(share), escrowed))).toEqual([
    true,
    false,
    false,
    false,
    false,
  ]);
});

test('any organiser can sign for the ring, and nobody else', () => {
  const secrets = Array.from({ length: 4 }, () => writeScalar(randomScalar()));
  const [ring, outsider] = [secrets.slice(1).map(ringKeyOf), secrets[0]];
  for (const secret of secrets.slice(1)) {
    const signature = ringSign(ring, secret, 'text');
    expect([isRingSigned(ring, 'text', signature), isRingSigned(ring, 'other', signature)]).toEqual([
      true,
      false,
    ]);
  }
  expect(isRingSigned(ring, 'text', ringSign(ring.with(1, ringKeyOf(outsider)), outsider, 'text'))).toBe(
    false,
  );
  expect(isRingSigned([], 'text', [outsider])).toBe(false);
});
