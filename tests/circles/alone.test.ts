/** What one party cannot do alone, however they go about it. */
import { expect, it } from 'vitest';
import { DAY } from '../../shared/time.ts';
import { plant } from './holding-back.ts';
import { Story } from './story.ts';

it('one member who is no verified organisation can neither suspend the phone nor enrol one', () => {
  const story = new Story();
  const [hostile] = story.people(3);
  const { phone } = story;
  for (let day = 0; day < 10; day++) {
    story.votes('concern', hostile, hostile);
    story.enrol([hostile, hostile]);
    expect([story.wait(DAY).level, story.phone]).toEqual(['flagged', phone]);
  }
});

it('one member with the unlocked phone can enrol one, by welcoming accounts of his own', () => {
  const story = new Story();
  const [hostile] = story.people(2);
  const accounts = plant(story);
  for (const account of accounts) story.welcome(hostile, account);
  expect(story.enrol([hostile, ...accounts])).toBe(story.phone);
});

it('unconfirmed members reach no level above flagged, and restore nothing, however many they are', () => {
  const story = new Story();
  story.people(1);
  const accounts = [...plant(story), ...plant(story)];
  const { phone } = story;
  for (const days of [0, 30]) {
    expect(story.wait(days * DAY).votes('concern', ...accounts)).toBe('flagged');
    story.enrol(accounts);
    expect(story.phone).toBe(phone);
  }
});

it('an issuer takes no identity without a member', () => {
  const story = new Story();
  story.people(2);
  const { phone } = story;
  const stranger = story.organisation();
  story.badge(stranger);
  const request = story.request();
  story.attest(request);
  story.vouch(stranger, request);
  expect(story.wait(3 * DAY).phone).toBe(phone);
});
