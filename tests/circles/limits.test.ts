/** Ways for a thief to win or to learn something that the design allows. Each marks an edge of what thief.test.ts shows. */
import { describe, expect, it } from 'vitest';
import { DAY, HOUR, MINUTE, SECOND } from '../../shared/time.ts';
import { holdBack, plant } from './holding-back.ts';
import { Story } from './story.ts';

const WEEK = 7 * DAY;

describe('a thief still wins', () => {
  it("with a phrase that he asked for a week before the suspension, though his account's week has only begun", () => {
    const story = new Story();
    const [a, b] = story.people(2);
    const [card, his] = [story.phrase, story.newKey()];
    story.askForPhrase(his);
    const account = story.wait(WEEK + SECOND).join(story.person());
    expect(story.votes('concern', a, b)).toBe('suspended');
    story.enrol([a], { phrase: card });
    expect(story.level).toBe('suspended');
    expect(story.wait(WEEK + SECOND).enrol([account], { phrase: his })).toBe(story.phone);
  });

  it('by holding back a clear, if one honest member and his own accounts made the only suspension', () => {
    const story = new Story();
    const [a] = story.people(1);
    const accounts = plant(story);
    story.wait(HOUR).vote(a, 'concern');
    story.vote(accounts[0], 'concern');
    const deliver = holdBack(story, () => [story.vote(accounts[0], 'clear'), story.reauth()]);
    expect(story.votes('concern', accounts[1])).toBe('suspended');
    story.vote(a, 'uphold');
    deliver();
    expect(story.level).toBe('flagged');
  });

  it('with a removal that he got a receipt for before the circle moved to rules 2', () => {
    const story = new Story({ rules: 1 });
    const [a, b] = story.people(2);
    const deliver = holdBack(story, () => story.remove(a));
    story.wait(MINUTE).move();
    expect(story.wait(2 * DAY).votes('concern', a, b)).toBe('suspended');
    deliver();
    expect(story.level).toBe('flagged');
  });
});

describe('a planted member still learns', () => {
  it('who vouched in a recovery before the theft, since that shows whose phone this is', () => {
    const story = new Story();
    const [a, b] = story.people(2);
    story.votes('concern', a, b);
    story.enrol([a, b]);
    const held = story.heldBy(story.wait(30 * DAY).join(story.person()));
    const signers = (kind: string) => held.flatMap(({ body }) => (body.kind === kind ? [body.by] : []));
    expect([signers('vouch'), signers('concern')]).toEqual([[a.id, b.id], []]);
  });
});
