/** What a thief has held back can unmake a suspension. The voters' devices, which upheld it, make it again. */
import { expect, it } from 'vitest';
import { DAY, HOUR, MINUTE } from '../../shared/time.ts';
import { holdBack, plant } from './holding-back.ts';
import { Story } from './story.ts';

const uphold = (story: Story, ...members) =>
  members.map((member) => story.vote(member, 'uphold', { factors: [] }));

/** A week on he delivers it all, and has his accounts vouch for a phone of his own. */
function expectHeGainsNothing(story: Story, accounts, ...held) {
  story.wait(8 * DAY);
  for (const deliver of held) deliver();
  const phone = story.phone;
  story.enrol(accounts);
  expect([story.level, story.phone]).toEqual(['suspended', phone]);
  expect(accounts.map((one) => story.seatOf(one).confirmed)).toEqual([null, null]);
}

it('a suspension that rested on his own accounts stands once two established members have counted it', () => {
  const story = new Story();
  const [a, b] = story.people(2);
  const accounts = plant(story);
  story.wait(HOUR).vote(a, 'concern');
  story.vote(accounts[0], 'concern');
  const clear = holdBack(story, () => story.vote(accounts[0], 'clear'));
  expect(story.votes('concern', accounts[1])).toBe('suspended');
  const reauth = holdBack(story, () => story.reauth());
  uphold(story, a);
  uphold(story.wait(DAY), b);
  expectHeGainsNothing(story, accounts, clear, reauth);
});

it('a flag that he held back, and that unconfirms one of the two who suspended, lifts nothing', () => {
  const story = new Story();
  const [a] = story.people(1);
  const recent = story.join(story.person());
  const accounts = plant(story.wait(6 * DAY));
  const flag = holdBack(story, () => story.vote(accounts[0], 'concern'));
  expect(story.wait(2 * DAY).votes('concern', a, recent)).toBe('suspended');
  const reauth = holdBack(story, () => story.reauth());
  uphold(story, recent);
  expectHeGainsNothing(story, accounts, flag, reauth);
});

it('nor does a reauth that confirms a ninth voter', () => {
  const story = new Story();
  const [a, b, c] = story.people(8);
  story.join(story.person());
  const accounts = plant(story.wait(6 * DAY));
  story.vote(accounts[0], 'concern');
  const first = holdBack(story, () => story.wait(MINUTE).reauth());
  expect(story.wait(2 * DAY).votes('concern', a, b)).toBe('suspended');
  const second = holdBack(story, () => story.reauth());
  uphold(story, a, b, c);
  expectHeGainsNothing(story, accounts, first, second);
});

it('one member cannot suspend by it, with an old concern, with newcomers, or from before a recovery', () => {
  const story = new Story();
  const [a, b] = story.people(2);
  story.vote(b, 'concern');
  uphold(story.wait(31 * MINUTE), a, a, ...plant(story));
  expect(story.level).toBe('flagged');
  const before = story.circle;
  story.enrol([a, b]);
  story.vote(b, 'uphold', {}, before);
  uphold(story, a);
  expect(story.level).toBe('normal');
});
