/** Those who are not told of finished cases count the rest with an outline of them, and must reach what the others do. */
import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { heldBy, history, peersOf, settledAt, type Peer } from '../../shared/circles/audience.ts';
import { evaluate } from '../../shared/circles/evaluate.ts';
import { isFinished, levelChangesBefore } from '../../shared/circles/outline.ts';
import type { Circle } from '../../shared/circles/state.ts';
import { confirmedVoters, members } from '../../shared/circles/weights.ts';
import { DAY, HOUR } from '../../shared/time.ts';
import { playRules } from './play.ts';
import { drillArbitrary } from './scenarios.ts';
import { START, Story } from './story.ts';

const seed = Number(process.env.STEWARD_FUZZ_SEED ?? 3);
const numRuns = Number(process.env.STEWARD_FUZZ_RUNS ?? 300);

const view = (circle: Circle, now: number) => ({
  phone: circle.phone.address.key,
  level: circle.level,
  members: members(circle).map(({ member }) => member),
  told: confirmedVoters(circle, now).map(({ member }) => member),
});

/** The full count at a time, and what a peer makes of it from what it is sent. */
function countAt(story: Story, now: number) {
  const statements = story.statements.filter(({ time }) => time <= now);
  const world = evaluate(statements, story.pins, now);
  const circle = world.circles.get(story.owner.id)!;
  const seenBy = (peer: Peer) => {
    const held = heldBy(peer, world, circle, history(world, circle, statements));
    const changes = levelChangesBefore(circle, peer.seat?.confirmed?.toldFrom ?? settledAt(circle) + 1);
    const seen = evaluate(held, story.pins, now, now, { circle: circle.id, changes }).circles.get(circle.id)!;
    return { view: view(seen, now), isAccepted: isFinished(seen, changes), isOutlined: changes.length > 0 };
  };
  return { full: view(circle, now), peers: peersOf(world, circle, now), seenBy };
}

describe('a member who held a concern while unconfirmed', () => {
  function scene() {
    const story = new Story();
    const [a, b] = story.people(2);
    const [first, second] = [story.join(story.person()), story.join(story.person())];
    const views = () => {
      const { full, peers, seenBy } = countAt(story, story.now + 999);
      return [seenBy(peers.find(({ seat }) => seat?.member === first.id)!).view, full];
    };
    return { story, a, b, first, second, views };
  }

  it('gets the clear that confirms them', () => {
    const { story, first, views } = scene();
    story.vote(first, 'concern');
    story.wait(8 * DAY).vote(first, 'clear');
    const [seen, full] = views();
    expect(seen).toEqual(full);
  });

  it('gets, once confirmed, the clear of a signer who was confirmed in between, and no later one', () => {
    const { story, a, first, second, views } = scene();
    story.vote(second, 'concern');
    story.welcome(a, second);
    const clear = story.vote(second, 'clear');
    story.vote(second, 'concern');
    const later = story.vote(second, 'clear');
    expect(story.heldBy(first)).not.toContain(clear);
    story.wait(HOUR).welcome(a, first);
    const [seen, full] = views();
    expect(seen).toEqual(full);
    expect(story.heldBy(first)).not.toContain(later);
  });

  it('still gets the reauth that lifted it after a restoration', () => {
    const { story, a, b, first, views } = scene();
    story.vote(first, 'concern');
    story.reauth();
    story.wait(8 * DAY).enrol([a, b]);
    const [seen, full] = views();
    expect(seen).toEqual(full);
  });
});

describe('with the outline', () => {
  it('a member knows of an objection that was spent on a request from before their confirmation', () => {
    const story = new Story();
    const [a] = story.people(1);
    const newcomer = story.join(story.person());
    const earlier = story.request();
    story.wait(HOUR).welcome(a, newcomer);
    story.object(a, story.attest(earlier));
    const request = story.request();
    story.vouch(a, request);
    story.object(a, story.attest(request));
    const { peers, seenBy } = countAt(story, story.now + 3 * DAY);
    expect(seenBy(peers.find(({ seat }) => seat?.member === newcomer.id)!).view.phone).toBe(
      request.body.signer,
    );
  });

  it('a newly confirmed member agrees with the full count, then and later', async () => {
    let outlined = 0;
    await fc.assert(
      fc.property(drillArbitrary, (drill) => {
        const { story } = playRules(drill);
        const times = story.circle.seats.flatMap(({ confirmed }) => confirmed?.time ?? []);
        for (const now of [...times.filter((time) => time > START), story.now + 999]) {
          const { full, peers, seenBy } = countAt(story, now);
          for (const peer of peers.filter(({ seat }) => (seat?.confirmed?.time ?? 0) > START)) {
            const seen = seenBy(peer);
            expect(seen).toMatchObject({ view: full, isAccepted: true });
            if (seen.isOutlined) outlined++;
          }
        }
      }),
      { seed, numRuns, endOnFailure: true },
    );
    expect(outlined).toBeGreaterThan(numRuns / 10);
  });

  it('a restored phone agrees with the full count', async () => {
    let outlined = 0;
    await fc.assert(
      fc.property(drillArbitrary, (drill) => {
        const { story } = playRules(drill);
        for (const { restoredAt, samePhone } of story.circle.restorations) {
          const { full, peers, seenBy } = countAt(story, restoredAt);
          const seen = seenBy(peers.find(({ seat }) => !seat)!);
          expect(seen).toMatchObject({ view: full, isAccepted: true });
          if (seen.isOutlined && samePhone) outlined++;
        }
      }),
      { seed, numRuns, endOnFailure: true },
    );
    expect(outlined).toBeGreaterThan(numRuns / 30);
  });
});
