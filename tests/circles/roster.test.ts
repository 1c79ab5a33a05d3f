import { describe, expect, it } from 'vitest';
import { members, seatOf, standingOf, voters } from '../../shared/circles/weights.ts';
import { randomText } from '../../shared/crypto/bytes.ts';
import { DAY, HOUR, SECOND } from '../../shared/time.ts';
import { Story } from './story.ts';

describe('joining', () => {
  it('takes an invitation, an acceptance and the confirmation of the phone', () => {
    const story = new Story();
    const guest = story.person();
    expect(story.outcome(story.accept(guest, randomText()))).toBe('stranger');
    const acceptance = story.accept(guest, story.invite().secret);
    story.admit(acceptance, guest.key);
    expect(story.votes('concern', guest)).toBe('normal');
    story.admit(acceptance);
    expect(story.votes('concern', guest)).toBe('flagged');
  });

  it('lets one invitation seat one person, and drops the other acceptances of it', () => {
    const story = new Story();
    const { secret } = story.invite();
    const [first, second] = [story.person(), story.person()].map((guest) => story.accept(guest, secret));
    story.admit(first);
    expect(story.circle.offers.size).toBe(0);
    expect(story.outcome(story.admit(second))).toBe('outdated');
  });

  it('closes an invitation after 7 days', () => {
    const story = new Story();
    const acceptance = (secret: string) => story.outcome(story.accept(story.person(), secret));
    const { secret } = story.invite();
    story.wait(7 * DAY);
    expect(acceptance(secret)).toBe('counted');
    story.wait(SECOND);
    expect(acceptance(secret)).toBe('outdated');
  });

  it('refuses the owner, and someone who has a seat', () => {
    const story = new Story();
    for (const guest of [story.owner, ...story.people(1)]) {
      expect(story.outcome(story.accept(guest, story.invite().secret))).toBe('not-allowed');
    }
  });

  it('allows 5 invitations in any 24 hours', () => {
    const story = new Story();
    const invited = () => story.outcome(story.invite().statement);
    expect(Array.from({ length: 6 }, invited)).toEqual([...Array(5).fill('counted'), 'not-allowed']);
    story.wait(DAY);
    expect(invited()).toBe('not-allowed');
    story.wait(SECOND);
    expect(invited()).toBe('counted');
  });

  it('stops at 12 members, also for invitations that are already out', () => {
    const story = new Story();
    const [first] = story.people(11);
    const late = story.accept(story.person(), story.invite().secret);
    story.join(story.person());
    expect(story.outcome(story.admit(late))).toBe('not-allowed');
    expect(story.outcome(story.invite().statement)).toBe('not-allowed');
    story.remove(first);
    story.admit(late);
    expect(members(story.circle)).toHaveLength(12);
  });

  it('is open to a flagged phone and closed to a suspended one, as removing is', () => {
    const story = new Story();
    const [a, b] = story.people(2);
    story.vote(a, 'concern');
    const acceptance = story.accept(story.person(), story.invite().secret);
    expect(story.outcome(acceptance)).toBe('counted');
    story.vote(b, 'concern');
    for (const refused of [story.invite().statement, story.admit(acceptance), story.remove(a)]) {
      expect(story.outcome(refused)).toBe('not-allowed');
    }
  });

  it('makes someone who comes back a new member', () => {
    const story = new Story();
    const [a] = story.people(1);
    story.remove(a);
    story.join(a);
    expect(standingOf(story.world, seatOf(story.circle, a.id)!, story.now)).toBe('new');
    expect(voters(story.circle, story.now)).toHaveLength(1);
  });
});

describe('a removed member', () => {
  it('votes for 24 hours, which a second removal does not restart', () => {
    const story = new Story();
    const [a] = story.people(1);
    story.remove(a);
    story.wait(DAY).remove(a);
    expect(story.votes('concern', a)).toBe('flagged');
    story.wait(SECOND);
    expect(story.isVoter(a)).toBe(false);
    expect(story.outcome(story.vote(a, 'concern'))).toBe('not-allowed');
  });

  it.each([
    [2, 'normal'],
    [1, 'flagged'],
  ])('leaves the phone, on rules %i, %s when their vote ends', (rules, level) => {
    const story = new Story({ rules });
    const [a] = story.people(1);
    story.remove(a);
    story.vote(a, 'concern');
    expect(story.wait(DAY).level).toBe('flagged');
    expect(story.wait(SECOND).level).toBe(level);
  });

  it("takes no other member's flag away", () => {
    const story = new Story();
    const [a, b] = story.people(2);
    story.remove(a);
    story.vote(a, 'concern');
    story.wait(HOUR).vote(b, 'concern');
    expect([...story.wait(DAY).circle.flags]).toEqual([b.id]);
  });

  it('votes and can enrol a phone for 7 days if they are a verified organisation', () => {
    const enrolsAfter = (delay: number) => {
      const story = new Story();
      const shelter = story.shelter();
      story.remove(shelter);
      return [story.wait(delay).isVoter(shelter), story.enrol([shelter]) === story.phone];
    };
    expect(enrolsAfter(7 * DAY)).toEqual([true, true]);
    expect(enrolsAfter(7 * DAY + SECOND)).toEqual([false, false]);
  });

  it('has only the 24 hours if their badge has expired', () => {
    const story = new Story();
    const shelter = story.shelter({ expires: story.now - DAY });
    story.remove(shelter);
    expect(story.wait(DAY + SECOND).isVoter(shelter)).toBe(false);
  });

  it('stays a voter from a suspension in that time until the phone is restored', () => {
    const story = new Story();
    const [a, b, c] = story.people(3);
    story.remove(a);
    story.wait(DAY).votes('concern', b, c);
    expect(story.wait(30 * DAY).isVoter(a)).toBe(true);
    story.enrol([b, c], { key: story.phone });
    expect(story.isVoter(a)).toBe(false);
  });

  it('keeps the rest of the 24 hours after an early restoration', () => {
    const story = new Story();
    const [a, b, c] = story.people(3);
    story.remove(a);
    story.votes('concern', b, c);
    story.enrol([b, c], { key: story.phone });
    expect(story.wait(DAY).isVoter(a)).toBe(true);
  });

  it('is held by an undo as by any suspension', () => {
    const story = new Story();
    const [a, b, c] = story.people(3);
    story.remove(a);
    story.enrol([b, c]);
    story.wait(DAY).halt();
    expect(story.wait(30 * DAY).isVoter(a)).toBe(true);
  });

  it('cannot object, and vouches, even earlier, only for an owned request', () => {
    const story = new Story();
    const [a, b] = story.people(2);
    const request = story.request();
    story.vouch(a, request);
    story.remove(a);
    story.vouch(b, request);
    expect(story.outcome(story.object(a, story.attest(request)))).toBe('not-allowed');
    expect(story.phone).toBe(story.owner.key);
    expect(story.enrol([a], { phrase: story.phrase })).toBe(story.phone);
  });

  it.each([
    [2, true],
    [1, false],
  ])('on rules %i restores a phone that support attested: %s', (rules, restores) => {
    const story = new Story({ rules });
    const [a] = story.people(1);
    const request = story.request();
    story.vouch(a, request);
    story.attest(request);
    story.wait(2 * DAY).remove(a);
    expect(story.wait(SECOND).phone !== story.owner.key).toBe(restores);
  });

  it('has a vouch count no longer than they are a voter', () => {
    const story = new Story();
    const [a] = story.people(1);
    const request = story.request();
    story.vouch(a, request);
    story.attest(request);
    story.wait(DAY).remove(a);
    expect(story.wait(DAY + SECOND).phone).toBe(story.owner.key);
  });

  it('starts afresh when admitted again, but for their concern and a spent objection', () => {
    const story = new Story();
    const [a, b, c] = story.people(3);
    const request = story.request();
    story.vouch(a, request);
    story.object(a, story.attest(request));
    story.wait(8 * DAY).vote(a, 'concern');
    const second = story.request();
    story.vouch(a, second);
    story.remove(a);
    story.join(a);
    expect(story.seatOf(a).confirmed).toBeNull();
    story.vouch(b, second);
    expect(story.votes('concern', c)).toBe('suspended');
    story.welcome(b, a);
    expect(story.outcome(story.wait(8 * DAY).object(a, story.attest(story.request())))).toBe('not-allowed');
  });
});

describe('leaving', () => {
  it('ends the vote at once, at any level, and the flag with it', () => {
    const story = new Story();
    const [a, b, c] = story.people(3);
    story.vote(a, 'concern');
    story.leave(a);
    expect(story.level).toBe('normal');
    story.remove(b);
    expect(story.votes('concern', c)).toBe('suspended');
    story.leave(b);
    expect([a, b, c].map((member) => story.isVoter(member))).toEqual([false, false, true]);
  });

  it('leaves the flag on rules 1, until the circle moves', () => {
    const story = new Story({ rules: 1 });
    const [a] = story.people(1);
    story.vote(a, 'concern');
    story.leave(a);
    expect(story.level).toBe('flagged');
    story.move();
    expect(story.level).toBe('normal');
  });

  it('takes back an acceptance that waits', () => {
    const story = new Story();
    const guest = story.person();
    const acceptance = story.accept(guest, story.invite().secret);
    story.leave(guest);
    expect(story.outcome(story.admit(acceptance))).toBe('outdated');
  });
});

describe("a member's own phone", () => {
  function withOwnCircle() {
    const story = new Story();
    const [member] = story.people(1);
    const own = <T>(act: () => T) => story.with({ subject: member }, act);
    return { story, member, own, friends: own(() => story.people(2)) };
  }

  it('votes while flagged, not while suspended, and again once restored', () => {
    const { story, member, own, friends } = withOwnCircle();
    own(() => story.vote(friends[0], 'concern'));
    expect(story.votes('concern', member)).toBe('flagged');
    own(() => story.vote(friends[1], 'concern'));
    expect(story.votes('clear', member)).toBe('flagged');
    own(() => story.enrol(friends, { key: member.key }));
    expect(story.votes('clear', member)).toBe('normal');
  });

  it('hands its seat and standing to its replacement, until that is undone', () => {
    const { story, member, own, friends } = withOwnCircle();
    const replaced = { id: member.id, key: own(() => story.enrol(friends)) };
    expect(story.votes('concern', member)).toBe('normal');
    story.vote(replaced, 'concern');
    expect(story.circle.concerns.get(member.id)?.standing).toBe('established');
    own(() => story.halt());
    expect(story.votes('clear', replaced, member)).toBe('flagged');
  });

  it('is replaced by a deadline in their circle that no statement marks', () => {
    const { story, member, own, friends } = withOwnCircle();
    const request = own(() => story.request());
    own(() => [story.vouch(friends[0], request), story.attest(request)]);
    story.wait(2 * DAY + SECOND);
    expect(story.votes('concern', member)).toBe('normal');
    expect(story.votes('concern', { id: member.id, key: story.keyFor(request.body.signer) })).toBe('flagged');
  });
});
