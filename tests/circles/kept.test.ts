/** On rules 2 a change to the roster counts only once the relay says that it keeps it, and from then. */
import { describe, expect, it } from 'vitest';
import { DAY, HOUR, MINUTE, SECOND } from '../../shared/time.ts';
import { START, Story } from './story.ts';

function scene(options = {}) {
  const story = new Story(options);
  const [a, b, c] = story.people(3);
  return { story, a, b, c, unkept: <T>(act: () => T) => story.with({ keeps: false }, act) };
}

describe('a change that the relay does not keep', () => {
  it('changes nothing, of whatever kind', () => {
    const { story, a, unkept } = scene();
    const newcomer = story.join(story.person());
    const acceptance = story.accept(story.person(), story.invite().secret);
    const before = story.circle;
    const changes = unkept(() => [
      story.invite().statement,
      story.admit(acceptance),
      story.remove(a),
      story.welcome(a, newcomer),
      story.leave(a),
      story.askForPhrase(),
      story.replacePhrase(story.phrase),
    ]);
    expect(changes.map((one) => story.outcome(one))).toEqual(Array(7).fill('unkept'));
    expect(story.circle).toEqual(before);
  });

  it("is not kept by another key's word, or by a word in another circle", () => {
    const { story, a, b, unkept } = scene();
    const removal = unkept(() => story.remove(a));
    for (const key of [story.phone, story.issuer, b.key]) story.keep(removal, key);
    story.keep({ ...removal, circle: b.id });
    expect(story.outcome(removal)).toBe('unkept');
  });

  it('cannot rewrite a suspension by being kept afterwards', () => {
    const { story, a, b, unkept } = scene();
    const removal = unkept(() => story.remove(a));
    story.wait(2 * DAY).votes('concern', a, b);
    story.keep(removal);
    expect([story.level, story.seatOf(a).removal]).toEqual(['suspended', null]);
  });
});

describe('a kept change', () => {
  it('counts from its keeping, and once', () => {
    const { story, a, unkept } = scene();
    const removal = unkept(() => story.remove(a));
    story.wait(HOUR).keep(removal);
    story.wait(HOUR).keep(removal);
    expect(story.wait(DAY - HOUR).isVoter(a)).toBe(true);
    expect(story.wait(SECOND).isVoter(a)).toBe(false);
  });

  it.each([
    ['an earlier', -20 * MINUTE],
    ['a later', 20 * MINUTE],
  ])('is not moved by %s receipt', (_, shift) => {
    const { story, a } = scene();
    const removal = story.remove(a);
    const before = story.wait(HOUR).circle;
    story.statements.push(story.stamp(removal, START + shift));
    expect(story.circle).toEqual(before);
    story.withhold(removal);
    expect(story.circle).toEqual(before);
  });

  it('cannot be refuted by a parent that was withheld', () => {
    const { story, a } = scene();
    const parent = story.withhold(story.with({ now: START + MINUTE }, () => story.reauth()));
    const removal = story.say(story.phone, { kind: 'remove', member: a.id }, { after: [parent.id] });
    const before = story.wait(HOUR).circle;
    story.statements.push(parent);
    expect([story.outcome(removal), story.circle]).toEqual(['counted', before]);
  });
});

describe('a leave that is kept late', () => {
  it('takes back no vote that was cast in between', () => {
    const { story, a, b, unkept } = scene();
    const leave = unkept(() => story.leave(a));
    story.wait(HOUR).votes('concern', a, b);
    expect(story.isVoter(a)).toBe(true);
    story.wait(HOUR).keep(leave);
    expect([story.level, story.isVoter(a)]).toEqual(['suspended', false]);
  });

  it('does not end a membership that was accepted after it was signed', () => {
    const { story, a, unkept } = scene();
    const leave = unkept(() => story.leave(a));
    story.wait(HOUR).remove(a);
    story.join(a);
    story.keep(leave);
    expect([story.outcome(leave), story.isVoter(a)]).toEqual(['outdated', true]);
  });
});

describe('the move to rules 2', () => {
  it("takes the live phone's statement and the relay's word", () => {
    const { story, a, b } = scene({ rules: 1 });
    story.say(story.phone, { kind: 'rules', version: 2 });
    story.move(a.key);
    story.keep(story.as(a, { kind: 'rules', version: 2 }));
    story.votes('concern', a, b);
    story.move();
    expect(story.circle.movedAt).toBeNull();
  });

  it('leaves earlier members confirmed, and starts later ones unconfirmed', () => {
    const { story } = scene({ rules: 1 });
    const earlier = story.join(story.person());
    story.move();
    const later = story.join(story.person());
    expect([earlier, later].map((one) => story.seatOf(one).confirmed?.how)).toEqual(['rules-1', undefined]);
  });

  it('is not taken back by a second move, a restoration or the undoing of the phone that made it', () => {
    const { story, a, b, c, unkept } = scene({ rules: 1 });
    story.enrol([a, b]);
    story.move();
    const { movedAt } = story.circle;
    expect(story.outcome(story.wait(HOUR).move())).toBe('no-effect');
    story.halt();
    expect([story.phone, story.circle.movedAt]).toEqual([story.owner.key, movedAt]);
    story.enrol([a], { phrase: story.phrase });
    expect(story.outcome(unkept(() => story.remove(c)))).toBe('unkept');
  });
});
