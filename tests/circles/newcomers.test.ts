import { describe, expect, it } from 'vitest';
import { memberDevices } from '../../shared/circles/audience.ts';
import { standingOf } from '../../shared/circles/weights.ts';
import { KINDS } from '../../shared/statement/kinds.ts';
import { DAY, HOUR, SECOND } from '../../shared/time.ts';
import { Story } from './story.ts';

const WEEK = 7 * DAY;

function scene() {
  const story = new Story();
  const [a, b, c] = story.people(3);
  const newcomer = story.join(story.person());
  return {
    story,
    a,
    b,
    c,
    newcomer,
    how: (member = newcomer) => story.seatOf(member).confirmed?.how,
    casesHeld: (member = newcomer) =>
      story.heldBy(member).filter(({ body }) => KINDS[body.kind].class === 'case'),
  };
}

describe('a newcomer is confirmed', () => {
  it('by a welcome, at any level, and is established only after 7 days', () => {
    const { story, a, b, newcomer, how } = scene();
    const standing = () => standingOf(story.world, story.seatOf(newcomer), story.now);
    story.votes('concern', a, b);
    story.welcome(a, newcomer);
    story.wait(WEEK - SECOND);
    expect([how(), standing()]).toEqual(['welcome', 'new']);
    story.wait(SECOND);
    expect(standing()).toBe('established');
  });

  it('by no welcome from themselves, another newcomer, a removed member, a stranger or the phone', () => {
    const { story, a, newcomer, how } = scene();
    story.remove(a);
    for (const one of [newcomer, story.join(story.person()), a, story.person()]) story.welcome(one, newcomer);
    story.say(story.phone, { kind: 'welcome', member: newcomer.id });
    expect(how()).toBeUndefined();
  });

  it('by no welcome from before their admission, or after their removal', () => {
    const { story, a, newcomer, how } = scene();
    const guest = story.person();
    story.welcome(a, guest);
    story.join(guest);
    story.remove(newcomer);
    story.welcome(a, newcomer);
    expect([how(guest), how()]).toEqual([undefined, undefined]);
  });

  it('after more than 7 days', () => {
    const { story, how } = scene();
    story.wait(WEEK);
    expect(how()).toBeUndefined();
    story.wait(SECOND);
    expect(how()).toBe('age');
  });

  it('after those days only once no flag is left', () => {
    const { story, a, how } = scene();
    story.vote(a, 'concern');
    story.wait(30 * DAY);
    expect(how()).toBeUndefined();
    story.vote(a, 'clear');
    expect(how()).toBe('age');
  });

  it('by no passing of time once removed', () => {
    const { story, newcomer, how } = scene();
    story.wait(WEEK).remove(newcomer);
    expect([story.wait(HOUR).isVoter(newcomer), how()]).toEqual([true, undefined]);
  });

  it('by vouching for an owned request after those days, and the vouch counts', () => {
    const { story, a, b, newcomer, how } = scene();
    story.votes('concern', a, b);
    const owned = story.wait(WEEK).request({ phrase: story.phrase });
    story.vouch(newcomer, owned);
    story.wait(SECOND).vouch(newcomer, story.request());
    story.vouch(newcomer, owned, 'same-channel');
    expect(how()).toBeUndefined();
    story.vouch(newcomer, owned);
    expect([how(), story.phone.key]).toEqual(['vouch', owned.body.signer]);
  });

  it('by no vouch for a request that is owned only later', () => {
    const { story, a, b, newcomer, how } = scene();
    story.votes('concern', a, b);
    const request = story.wait(8 * DAY).request();
    story.attest(request);
    story.wait(48 * HOUR).vouch(newcomer, request);
    expect([story.wait(SECOND).level, how()]).toEqual(['suspended', undefined]);
    story.vouch(newcomer, request);
    expect(story.level).toBe('normal');
  });

  it('by a valid badge, at admission or later', () => {
    const { story, how } = scene();
    const [valid, expired] = [story.organisation(), story.organisation()];
    story.badge(valid);
    story.badge(expired, { expires: story.now - DAY });
    expect([valid, expired].map((one) => how(story.join(one)))).toEqual(['badge', undefined]);
    story.wait(HOUR).badge(expired, { at: story.now });
    expect(how(expired)).toBe('badge');
  });

  it('when no other confirmed voter exists, which a removed one still is', () => {
    const story = new Story();
    const admitted = () => story.seatOf(story.join(story.person())).confirmed?.how;
    const first = story.join(story.person());
    expect(story.seatOf(first).confirmed?.how).toBe('alone');
    story.remove(first);
    story.wait(DAY);
    expect(admitted()).toBeUndefined();
    story.wait(SECOND);
    expect([admitted(), admitted()]).toEqual(['alone', undefined]);
  });
});

describe('an unconfirmed member', () => {
  it('raises and clears a concern, which weighs a half however long they have waited', () => {
    const { story, a, newcomer } = scene();
    const second = story.join(story.person());
    expect([story.votes('concern', newcomer), story.votes('clear', newcomer)]).toEqual(['flagged', 'normal']);
    story.vote(a, 'concern');
    expect(story.wait(30 * DAY).votes('concern', a, newcomer)).toBe('flagged');
    expect(story.votes('concern', second)).toBe('suspended');
  });

  it('has a concern count by its time alone', () => {
    const { story, a, newcomer } = scene();
    const stale = (member) => story.outcome(story.vote(member, 'concern', { device: story.newKey().key }));
    expect([stale(a), stale(newcomer)]).toEqual(['outdated', 'counted']);
  });

  it('cannot rotate, vouch or object', () => {
    const { story, a, b, newcomer } = scene();
    story.votes('concern', a, b);
    const request = story.wait(30 * DAY).request();
    const signed = [
      story.vote(newcomer, 'rotate'),
      story.vouch(newcomer, request),
      story.object(newcomer, story.attest(request)),
    ];
    expect(signed.map((one) => story.outcome(one))).toEqual(Array(3).fill('not-allowed'));
  });

  it('gets messages, but not those for confirmed members', () => {
    const { story, newcomer } = scene();
    const gets = (which) =>
      memberDevices(story.world, story.circle, which).some(({ key }) => key === newcomer.key.key);
    expect([gets('all'), gets('confirmed')]).toEqual([true, false]);
  });

  it('holds nothing of a case', () => {
    const { story, a, b, c, casesHeld } = scene();
    story.vote(a, 'concern');
    story.reauth();
    story.vote(b, 'concern');
    story.votes('rotate', a, b, c);
    story.halt();
    const request = story.request({ phrase: story.phrase });
    story.object(a, story.attest(request));
    expect([casesHeld().length, casesHeld(c).length]).toEqual([0, 10]);
  });

  it("holds a later newcomer's concern, to pass it on, and not an earlier one's", () => {
    const { story, newcomer, casesHeld } = scene();
    const later = story.join(story.person());
    const votes = [newcomer, later].map((one) => story.vote(one, 'concern'));
    expect([casesHeld(), casesHeld(later)]).toEqual([votes, [votes[1]]]);
  });

  it('gets the open case once confirmed, and no finished one', () => {
    const { story, a, b, newcomer, casesHeld } = scene();
    story.vote(a, 'concern');
    story.vote(a, 'clear');
    const open = story.wait(HOUR).vote(b, 'concern');
    story.wait(HOUR).welcome(a, newcomer);
    expect(casesHeld()).toEqual([open]);
  });
});
