/** Ways for a thief to win or to learn something that the design allows. Each marks an edge of what thief.test.ts shows. */
import { describe, expect, it } from 'vitest';
import { DAY, HOUR, MINUTE, SECOND } from '../../shared/time.ts';
import { Story } from './story.ts';

const WEEK = 7 * DAY;

const plant = (story: Story) => [story.join(story.person()), story.join(story.person())];

/** Runs `act`, and keeps what it signs from the circle. Returns the way to deliver it. */
function holdBack(story: Story, act: () => void) {
  const before = story.statements.length;
  act();
  const held = story.statements.splice(before);
  return () => story.statements.push(...held);
}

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

  it('by holding back what shows that a suspension resting on his own accounts never happened', () => {
    const story = new Story();
    const [a] = story.people(2);
    const accounts = plant(story);
    story.wait(HOUR).vote(a, 'concern');
    story.vote(accounts[0], 'concern');
    const first = holdBack(story, () => story.vote(accounts[0], 'clear'));
    story.vote(accounts[1], 'concern');
    const second = holdBack(story, () => story.reauth());
    // So the other member sees no call to sign.
    expect(story.level).toBe('suspended');

    let his;
    const third = holdBack(story, () => (his = story.wait(WEEK).enrol(accounts)));
    expect(story.wait(4 * DAY).enrol([a], { phrase: story.phrase })).toBe(story.phone);
    for (const deliver of [first, second, third]) deliver();
    expect(accounts.map((one) => story.seatOf(one).confirmed?.how)).toEqual(['age', 'age']);
    expect(story.circle.restorations[0].phone.address.key).toBe(his.key);
    expect(story.isVoter(accounts[0])).toBe(true);
  });

  it('by holding back a flag, if one of the two who suspend was confirmed by time after the theft', () => {
    const story = new Story();
    const [a] = story.people(1);
    const recent = story.join(story.person());
    const accounts = plant(story.wait(6 * DAY));
    const flag = holdBack(story, () => story.vote(accounts[0], 'concern'));
    expect(story.wait(2 * DAY).votes('concern', a, recent)).toBe('suspended');
    expect(story.circle.concerns.get(recent.id)?.standing).toBe('established');
    // Signed before any member has told the relay.
    const reauth = holdBack(story, () => story.reauth());

    story.wait(WEEK);
    flag();
    reauth();
    expect(story.level).toBe('normal');
    expect(story.enrol(accounts)).toBe(story.phone);
  });

  it('by holding back a reauth, if a ninth voter is then confirmed and two concerns no longer suspend', () => {
    const story = new Story();
    const [a, b] = story.people(8);
    story.join(story.person());
    const accounts = plant(story.wait(6 * DAY));
    story.vote(accounts[0], 'concern');
    const first = holdBack(story, () => story.wait(MINUTE).reauth());
    expect(story.wait(2 * DAY).votes('concern', a, b)).toBe('suspended');
    const second = holdBack(story, () => story.reauth());

    story.wait(WEEK);
    first();
    second();
    expect(story.enrol(accounts)).toBe(story.phone);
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
