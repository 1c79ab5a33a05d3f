import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { evidence, heldBy, history } from '../../shared/circles/audience.ts';
import { evaluate } from '../../shared/circles/evaluate.ts';
import { isLive, type Circle } from '../../shared/circles/state.ts';
import { members } from '../../shared/circles/weights.ts';
import type { Statement } from '../../shared/statement/statement.ts';
import { DAY, SECOND, wholeSecond } from '../../shared/time.ts';
import { secondsOf } from './model.ts';
import { playRules } from './play.ts';
import { drillArbitrary } from './scenarios.ts';
import type { Story } from './story.ts';

const seed = Number(process.env.STEWARD_FUZZ_SEED ?? 2);
const numRuns = Number(process.env.STEWARD_FUZZ_RUNS ?? 60);

const stories = drillArbitrary.map((drill) => playRules(drill).story);
const count = (story: Story, statements: Statement[], now = story.now + SECOND) =>
  evaluate(statements, story.pins, now);

/** Every statement at least once, some again, in any order. */
const arrival = (g: fc.GeneratorValue, statements: Statement[]) => {
  const all = [...statements, ...g(fc.subarray<Statement>, statements)];
  return g(fc.shuffledSubarray<Statement>, all, { minLength: all.length });
};

describe('any arrival', () => {
  it('gives one result when shuffled and repeated, also with many statements at one instant', async () => {
    await fc.assert(
      fc.property(stories, fc.constantFrom(1, 3600), fc.gen(), (story, grain, g) => {
        const statements = story.statements.map((one) =>
          grain === 1 ? one : { ...one, time: one.time - (one.time % (grain * SECOND)) },
        );
        expect(count(story, arrival(g, statements))).toEqual(count(story, statements));
      }),
      { seed, numRuns },
    );
  });

  it('gives one result when some come late, after the rest has been counted', async () => {
    await fc.assert(
      fc.property(stories, fc.gen(), (story, g) => {
        const end = story.now + 9 * DAY;
        const expected = count(story, structuredClone(story.statements), end);
        const late = g(fc.subarray<Statement>, story.statements);
        const early = story.statements.filter((one) => !late.includes(one));
        count(story, early);
        expect(count(story, [...early, ...late], end)).toEqual(expected);
      }),
      { seed, numRuns },
    );
  });

  it('gives a result that stands until the time that it names', async () => {
    await fc.assert(
      fc.property(stories, (story) => {
        const now = wholeSecond(story.now) + 999;
        const world = count(story, story.statements, now);
        expect(count(story, story.statements, Math.min(world.changesAt - 1, now + 99 * DAY))).toEqual(world);
      }),
      { seed, numRuns },
    );
  });
});

describe('a part of the statements', () => {
  it('gives the same result if it is the history or the evidence', async () => {
    await fc.assert(
      fc.property(stories, (story) => {
        const { world, circle, statements } = story;
        const { level, phone, refused, era, seats } = circle;
        const from = (part: Statement[]) => count(story, part, story.now + 999).circles.get(circle.id)!;
        expect(from(history(world, circle, statements))).toEqual(circle);
        const relay = from(evidence(world, circle, statements));
        expect([relay.level, relay.phone, relay.refused, relay.era, relay.seats]).toEqual([
          level,
          phone,
          refused,
          era,
          seats,
        ]);
      }),
      { seed, numRuns },
    );
  });

  it('tells a phone that was never cut off its keys and members, from what it may hold', async () => {
    await fc.assert(
      fc.property(stories, (story) => {
        const { world, circle, statements } = story;
        // A phone that was restored is never told that it was suspended, so its count can differ.
        fc.pre(isLive(circle) && !circle.restorations.at(-1)?.samePhone);
        const peer = { address: circle.phone.address, seat: null };
        const held = heldBy(peer, world, circle, history(world, circle, statements));
        const view = (of: Circle) => [of.phone, of.recovery, members(of).map(({ member }) => member)];
        const seen = count(story, held, story.now + 999).circles.get(circle.id)!;
        expect([seen.level, ...view(seen)]).toEqual(['normal', ...view(circle)]);
      }),
      { seed, numRuns },
    );
  });

  it('holds no vote about the phone if the phone may hold it', async () => {
    await fc.assert(
      fc.property(stories, ({ world, circle, statements }) => {
        const { address } = circle.phone;
        const votes = statements.filter(({ body }) => 'era' in body && body.device === address.key);
        const held = heldBy({ address, seat: null }, world, circle, statements);
        expect(votes.filter((vote) => held.includes(vote))).toEqual([]);
      }),
      { seed, numRuns },
    );
  });
});

describe('nobody suspends', () => {
  it('alone, whatever they sign', async () => {
    await fc.assert(
      fc.property(drillArbitrary, (drill) => {
        // A halt is the owner's own suspension.
        const steps = drill.steps
          .filter((step) => step.do !== 'halt')
          .map((step) => (/^[mn]\d/.test(step.by ?? '') ? { ...step, by: 'm1' } : step));
        for (const { level } of playRules({ ...drill, steps }).results)
          expect(level).toMatch(/normal|flagged/);
      }),
      { seed, numRuns },
    );
  });

  it('or enrols a phone with any number of newcomers', async () => {
    await fc.assert(
      fc.property(drillArbitrary, (drill) => {
        const newcomers = Object.fromEntries(
          Object.keys(drill.members).map((id) => [id, { joinedDaysAgo: 0 }]),
        );
        const steps = drill.steps.filter(({ at }) => secondsOf(at) * SECOND < 7 * DAY);
        for (const { session } of playRules({ ...drill, members: newcomers, steps }).results)
          expect(session).toBe(true);
      }),
      { seed, numRuns },
    );
  });
});
