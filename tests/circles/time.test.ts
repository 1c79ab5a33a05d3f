import { describe, expect, it } from 'vitest';
import { evidence, history } from '../../shared/circles/audience.ts';
import { evaluate } from '../../shared/circles/evaluate.ts';
import { order } from '../../shared/circles/order.ts';
import { randomText } from '../../shared/crypto/bytes.ts';
import type { Statement } from '../../shared/statement/statement.ts';
import { DAY, HOUR, MINUTE, SECOND } from '../../shared/time.ts';
import { START, Story } from './story.ts';

describe('time', () => {
  it('holds a statement dated over two minutes ahead, and says until when', () => {
    const story = new Story();
    const [a] = story.people(1);
    const vote = story.with({ now: START + 2 * MINUTE + SECOND }, () => story.vote(a, 'concern'));
    expect([story.outcome(vote), story.level]).toEqual(['held', 'normal']);
    expect(story.world.changesAt).toBe(START + SECOND);
    expect(story.wait(SECOND).level).toBe('flagged');
  });

  it("goes by the receipt's time, not the signer's", () => {
    const story = new Story();
    const [a, b] = story.people(2);
    story.vote(a, 'concern');
    story.wait(31 * MINUTE).vote(b, 'concern', { at: START + 2 * MINUTE });
    expect(story.level).toBe('flagged');
  });

  it('keeps the earliest of two receipts', () => {
    const story = new Story();
    const vote = story.vote(story.people(1)[0], 'concern');
    const later = story.stamp(vote, START + MINUTE);
    expect([order([later, vote]).ordered, order([vote, later]).ordered]).toEqual([[vote], [vote]]);
  });

  it('lets a halt that had its receipt in time hold when it is heard late', () => {
    const story = new Story();
    const voters = story.people(3);
    story.votes('concern', ...voters);
    story.votes('rotate', ...voters);
    const halt = story.withhold(story.wait(15 * MINUTE).halt());
    expect(story.wait(DAY).level).toBe('rotated');
    story.statements.push(halt);
    expect(story.level).toBe('suspended');
  });

  it('finalises nothing while the present is held still, yet takes in new statements', () => {
    const story = new Story();
    const voters = story.people(3);
    story.votes('concern', ...voters);
    story.wait(HOUR).votes('rotate', ...voters);
    const world = evaluate(story.statements, story.pins, START, START + DAY);
    expect(world.circles.get(story.owner.id)?.level).toBe('rotating');
  });
});

describe('links', () => {
  it('order the statements of one instant, however long the chain', () => {
    const story = new Story();
    const first = story.reauth();
    // The ids fall, so that only the links give this order.
    const chain = Array.from({ length: 20_000 }, (_, index): Statement => {
      const body = { ...first.body, after: [String(100_000 - index)] };
      return { ...first, id: String(99_999 - index), body };
    });
    for (const arrival of [chain, chain.toReversed()]) {
      expect(order(arrival).ordered.every((one, index) => one === chain[index])).toBe(true);
    }
  });

  it('block nothing when they lead to a statement that is missing', () => {
    const story = new Story();
    expect(story.outcome(story.vote(story.people(1)[0], 'concern', { after: [randomText()] }))).toBe(
      'counted',
    );
  });

  it('make a statement invalid if it is dated before one that it follows', () => {
    const story = new Story();
    const [a, b] = story.people(2);
    const later = story.wait(MINUTE).vote(a, 'concern');
    const backdated = story.with({ now: START }, () => story.vote(b, 'concern', { after: [later.id] }));
    expect([story.outcome(backdated), story.level]).toEqual(['invalid', 'flagged']);
  });

  it('to a statement that its own signer dated take no vote back', () => {
    const story = new Story();
    const [a] = story.people(1);
    const undated = story.badge(a, { issuer: a.key, at: START + DAY });
    expect(story.outcome(story.vote(a, 'concern', { after: [undated.id] }))).toBe('counted');
  });

  it("that refute a member's vote travel with the history, and a stranger's do not", () => {
    const story = new Story();
    const [member] = story.people(1);
    const outsider = { id: member.id, key: story.newKey() };
    const [refuted, noise] = [member, outsider].map((signer) => {
      const parent = story.with({ now: START + MINUTE }, () => story.reauth(story.newKey()));
      return { parent, vote: story.vote(signer, 'concern', { after: [parent.id] }) };
    });
    for (const select of [history, evidence]) {
      const passedOn = select(story.world, story.circle, story.statements);
      expect(passedOn).not.toContain(noise.parent);
      const theirs = evaluate([...passedOn, refuted.vote], story.pins, START + HOUR);
      expect(theirs.outcomes.get(refuted.vote.id)).toBe('invalid');
    }
  });
});
