import { describe, expect, it } from 'vitest';
import { seatOf, standingOf } from '../../shared/circles/weights.ts';
import { DAY, MINUTE, SECOND } from '../../shared/time.ts';
import { START, Story, type Actor } from '../circles/story.ts';

const standing = (story: Story, { id }: Actor) =>
  standingOf(story.world, seatOf(story.circle, id)!, story.now);

describe("an organisation's key log", () => {
  function scene() {
    const story = new Story();
    const shelter = story.shelter();
    const certify = (by = shelter.root) => {
      const key = story.newKey();
      story.say(by, { kind: 'certify-console', console: story.address(key) }, { circle: shelter.id });
      return { id: shelter.id, key };
    };
    return { story, shelter, certify, log: { circle: shelter.id } };
  }

  it('lets any certified console speak as the one voter', () => {
    const { story, shelter, certify } = scene();
    const second = certify();
    expect(story.votes('concern', shelter, second)).toBe('flagged');
    expect(story.votes('clear', shelter)).toBe('normal');
  });

  it('does not let a console certify another', () => {
    const { story, shelter, certify } = scene();
    expect(story.votes('concern', certify(shelter.key))).toBe('normal');
  });

  it('silences a revoked console, and keeps what it signed before', () => {
    const { story, shelter, log } = scene();
    story.vote(shelter, 'concern');
    story.say(shelter.root, { kind: 'revoke-console', key: shelter.key.key }, log);
    expect(story.votes('clear', shelter)).toBe('flagged');
  });

  it('replaces its own key, and keeps its seat, badge and consoles', () => {
    const { story, shelter, certify, log } = scene();
    const next = story.newKey();
    story.say(shelter.root, { kind: 'replace-key', key: next.key }, log);
    expect(story.votes('concern', certify())).toBe('normal');
    expect(story.votes('concern', certify(next))).toBe('flagged');
    expect(story.votes('clear', shelter)).toBe('normal');
    expect(standing(story, shelter)).toBe('verified');
  });
});

describe('a badge', () => {
  it('holds through its last second, and leaves an ordinary member', () => {
    const story = new Story();
    const shelter = story.shelter({ expires: START });
    expect(standing(story, shelter)).toBe('verified');
    expect(standing(story.wait(SECOND), shelter)).toBe('new');
    expect(standing(story.wait(6 * DAY), shelter)).toBe('established');
  });

  it('does not hold before its date', () => {
    const story = new Story();
    const shelter = story.shelter({ at: START + MINUTE });
    story.enrol([shelter]);
    expect(story.wait(DAY).phone).toBe(story.owner.key);
  });

  it('is withdrawn only by its issuer, leaves earlier votes their weight, and can be issued again', () => {
    const story = new Story();
    const [shelter, [member]] = [story.shelter(), story.people(1)];
    const other = story.newKey();
    story.pins = [...story.pins, { key: other.key, until: null }];
    story.say(other, { kind: 'withdraw' }, { circle: shelter.id });
    story.vote(shelter, 'concern');
    story.say(story.issuer, { kind: 'withdraw' }, { circle: shelter.id });
    expect(standing(story, shelter)).toBe('new');
    expect(story.votes('concern', member)).toBe('suspended');
    story.badge(shelter, { at: story.wait(SECOND).now });
    expect(standing(story, shelter)).toBe('verified');
  });

  it('ends when its issuer is unpinned, and what it approved before stands', () => {
    const story = new Story();
    const shelter = story.shelter();
    const phone = story.enrol([shelter]);
    story.pins = [{ key: story.issuer.key, until: START + DAY }];
    story.wait(DAY + SECOND).enrol([shelter]);
    expect([story.phone, standing(story, shelter)]).toEqual([phone, 'new']);
  });

  it('does nothing for a person', () => {
    const story = new Story();
    const [person] = story.people(1, 1);
    story.badge(person);
    expect(standing(story, person)).toBe('new');
  });
});
