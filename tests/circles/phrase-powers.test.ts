import { describe, expect, it } from 'vitest';
import { members } from '../../shared/circles/weights.ts';
import { DAY, HOUR, SECOND } from '../../shared/time.ts';
import { Story } from './story.ts';

function scene(options = {}) {
  const story = new Story(options);
  const [a, b, c] = story.people(3);
  return { story, a, b, c, original: story.owner.key };
}

describe('undo', () => {
  it.each([
    [72 * HOUR, 'suspended'],
    [72 * HOUR + SECOND, 'normal'],
  ])('after %i ms gives %s', (delay, level) => {
    const { story, a, b } = scene();
    story.enrol([a, b]);
    story.wait(delay).halt();
    expect(story.level).toBe(level);
  });

  it('takes back a whole chain, refuses all its phones, and voids votes and requests', () => {
    const { story, a, b, original } = scene();
    const chain = [story.enrol([a, b]), story.wait(HOUR).enrol([a, b])];
    story.vote(a, 'concern');
    story.request();
    story.halt();
    const { phone, refused, concerns, requests } = story.circle;
    expect(phone.address.key).toBe(original.key);
    expect([...refused.keys()]).toEqual([original, ...chain].map(({ key }) => key));
    expect([concerns.size, requests.size]).toEqual([0, 0]);
  });

  it('goes back only as far as the earliest enrolment of the last 72 hours', () => {
    const { story, a, b } = scene();
    const settled = story.enrol([a, b]);
    story.wait(2 * DAY).enrol([a, b]);
    story.wait(2 * DAY).enrol([a, b]);
    story.halt();
    story.halt();
    expect(story.phone).toBe(settled);
  });

  it('works even when the enrolled phone has been rotated, or restored without the phrase', () => {
    const { story, a, b, c, original } = scene();
    story.enrol([a, b], { key: story.enrol([a, b]) });
    story.votes('concern', a, b);
    story.votes('rotate', a, b, c);
    expect(story.wait(HOUR).level).toBe('rotated');
    story.halt();
    expect([story.level, story.phone]).toEqual(['suspended', original]);
  });

  it('voids the roster changes of the undone phones, and no others', () => {
    const { story, a, b, c } = scene();
    const [leaver, removedBefore] = story.people(2);
    story.remove(removedBefore);
    story.enrol([a, b]);
    const accomplice = story.join(story.person());
    story.accept(story.person(), story.invite().secret);
    story.remove(leaver);
    story.as(leaver, { kind: 'leave' });
    story.enrol([a, b]);
    story.remove(c);
    story.wait(2 * DAY).halt();
    expect(members(story.circle).map(({ member }) => member)).toEqual([a.id, b.id, c.id]);
    expect(story.circle.offers.size).toBe(0);
    expect(story.outcome(story.vote(accomplice, 'rotate'))).toBe('stranger');
  });

  it('leaves out whoever the success put out', () => {
    const { story, a, b } = scene();
    const planted = story.join(story.person());
    story.enrol([a, b]);
    story.halt();
    expect([story.level, story.isVoter(planted)]).toEqual(['suspended', false]);
  });

  it.each([
    ['an undone phone', true],
    ['the phone before', false],
  ])('brings back someone put out whom %s had removed first: %s', (_, isUndone) => {
    const { story, a, b, c } = scene();
    if (!isUndone) story.remove(c);
    story.enrol([a, b]);
    story.remove(c);
    story.join(c);
    story.enrol([a, b]);
    expect(story.isVoter(c)).toBe(false);
    story.halt();
    expect(story.isVoter(c)).toBe(isUndone);
    expect(story.circle.events.some(({ type }) => type === 'removal-undone')).toBe(isUndone);
  });

  it('lets only owned requests succeed, until the next success', () => {
    const { story, a, b, c, original } = scene();
    story.enrol([a, b]);
    story.halt();
    story.enrol([a, b, c]);
    expect(story.level).toBe('suspended');
    story.enrol([c], { key: original, phrase: story.phrase });
    expect(story.circle.refused.has(original.key)).toBe(false);
    expect(story.enrol([a, b])).toBe(story.phone);
  });

  it('is ended by an owned success', () => {
    const { story, a, b } = scene();
    const key = story.enrol([a, b]);
    story.enrol([a], { key, phrase: story.phrase });
    story.replacePhrase();
    expect(story.outcome(story.halt())).toBe('no-effect');
  });

  it('is not there for someone without a phrase', () => {
    const { story, a, b, original } = scene({ phrase: false });
    story.enrol([a, b]);
    expect(story.outcome(story.halt(original))).toBe('stranger');
  });
});

describe('the phrase', () => {
  it('is replaced at once with the old one, which then owns nothing', () => {
    const { story, a } = scene();
    const old = story.phrase;
    const waiting = story.request({ phrase: old });
    expect(story.outcome(story.replacePhrase())).toBe('not-allowed');
    expect(story.outcome(story.replacePhrase(story.newKey()))).toBe('not-allowed');
    story.replacePhrase(old);
    story.vouch(a, waiting);
    expect(story.phone).toBe(story.owner.key);
    expect(story.outcome(story.halt(old))).toBe('stranger');
  });

  it('is spent by an owned success, and the new phone sets the next one once', () => {
    const { story, a } = scene();
    const old = story.phrase;
    const phone = story.enrol([a], { phrase: old });
    story.enrol([a], { phrase: old });
    expect(story.phone).toBe(phone);
    expect(story.outcome(story.replacePhrase())).toBe('counted');
    expect(story.outcome(story.replacePhrase())).toBe('not-allowed');
  });

  it('is replaced 7 days after the phone asks', () => {
    const { story } = scene();
    const [old, next] = [story.phrase, story.newKey()];
    story.askForPhrase(next);
    expect(story.wait(7 * DAY).phrase).toBe(old);
    expect(story.wait(SECOND).phrase).toBe(next);
  });

  it('does not own a request that it signed before it became the phrase', () => {
    const { story, a } = scene();
    const next = story.newKey();
    story.askForPhrase(next);
    const early = story.wait(DAY).request({ phrase: next });
    story.wait(6 * DAY + SECOND).vouch(a, early);
    expect([story.phrase, story.phone]).toEqual([next, story.owner.key]);
  });

  it('waits for 7 unbroken days at normal', () => {
    const { story, a } = scene();
    const old = story.phrase;
    story.askForPhrase();
    story.wait(6 * DAY).vote(a, 'concern');
    story.wait(30 * DAY).reauth();
    expect(story.wait(7 * DAY).phrase).toBe(old);
    expect(story.wait(SECOND).phrase).not.toBe(old);
  });

  it('cancels its replacement up to the last second, which nobody else can', () => {
    const { story, a } = scene();
    const old = story.phrase;
    story.askForPhrase();
    expect(story.outcome(story.say(a.key, { kind: 'phrase-cancel' }))).toBe('stranger');
    story.wait(7 * DAY).say(old, { kind: 'phrase-cancel' });
    expect(story.wait(DAY).phrase).toBe(old);
  });

  it('cannot change in any way while an enrolment can be undone', () => {
    const { story, a, b } = scene();
    const old = story.phrase;
    story.askForPhrase();
    story.wait(6 * DAY).enrol([a, b]);
    story.wait(72 * HOUR);
    expect(story.outcome(story.replacePhrase(old))).toBe('not-allowed');
    expect(story.outcome(story.askForPhrase())).toBe('not-allowed');
    expect(story.phrase).toBe(old);
    expect(story.outcome(story.wait(SECOND).replacePhrase(old))).toBe('counted');
  });
});
