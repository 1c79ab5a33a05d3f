/** A seeded search of the real rules for a way in which a thief wins. limits.test.ts has the ways that the design allows. */
import { describe, expect, it, vi } from 'vitest';
import { FAULTS, Theft } from './theft.ts';

// The rules hash only to name events and invitations, for which the text itself does as well.
vi.mock('../../shared/crypto/bytes.ts', async (original) => ({
  ...(await original<object>()),
  digest: (...parts: string[]) => parts.join(' '),
}));

const FIRST_SEED = Number(process.env.STEWARD_FUZZ_SEED ?? 1);
const BATCH = 5000;
const HISTORIES = process.env.STEWARD_SOAK ? 1_000_000 : BATCH;

/** In at least so many of every thousand histories. The bare kinds are statements of his that counted. */
const REACH = {
  'back by her card': 1000,
  'back by support': 1000,
  'back by an organisation': 250,
  'a plant': 500,
  'three plants': 15,
  'a plant older than a week': 300,
  'a late statement that counts': 300,
  'a statement from before the recovery, delivered after it': 500,
  'an unkept statement': 200,
  'an invalid statement': 150,
  'a suspension in the last second': 300,
  'a circle that needs three': 12,
  'a removed voucher': 200,
  'a rotated phone': 30,
  remove: 250,
  reauth: 15,
  'phrase-ask': 70,
  request: 350,
  concern: 50,
  clear: 25,
  leave: 20,
};

describe('a thief who is suspended in time', () => {
  const batches = Array.from({ length: HISTORIES / BATCH }, (_, index) => FIRST_SEED + index * BATCH);

  it.each(batches)(
    `learns nothing, keeps no phone and cannot keep the owner out, in ${BATCH} histories from seed %i`,
    (first) => {
      const counts = new Map<string, number>();
      for (let seed = first; seed < first + BATCH; seed++) {
        const { faults, reached } = new Theft(seed);
        if (faults.size > 0) expect.fail(`STEWARD_FUZZ_SEED=${seed}: ${[...faults].join('; ')}`);
        for (const state of reached) counts.set(state, (counts.get(state) ?? 0) + 1);
      }
      for (const [state, share] of Object.entries(REACH)) {
        expect(counts.get(state) ?? 0, state).toBeGreaterThanOrEqual((share * BATCH) / 1000);
      }
    },
  );

  it('wins on rules 1, in every way that the search looks for', () => {
    const faults = Array.from({ length: 500 }, (_, seed) => [...new Theft(seed, 1).faults]);
    expect(new Set(faults.flat())).toEqual(new Set(FAULTS));
  });
});
