import { describe, expect, it } from 'vitest';
import { DAY, HOUR, MINUTE, SECOND } from '../../shared/time.ts';
import { Story } from './story.ts';

function circleOf(size: number) {
  const story = new Story();
  return [story, story.people(size)] as const;
}

function rotating() {
  const [story, [a, b, c, d]] = circleOf(4);
  story.votes('concern', a, b);
  story.votes('rotate', a, b, c);
  return { story, a, b, c, d };
}

describe('flags', () => {
  it('do not expire, and each is cleared only by its signer', () => {
    const [story, [a, b, c]] = circleOf(3);
    story.vote(a, 'concern');
    expect(story.wait(400 * DAY).votes('concern', b)).toBe('flagged');
    expect(story.votes('clear', c, a)).toBe('flagged');
    expect(story.votes('clear', b)).toBe('normal');
  });

  it('are lifted by a reauth, while the concern still counts unless it is cleared', () => {
    const [story, [a, b, c]] = circleOf(3);
    story.vote(a, 'concern');
    story.reauth();
    expect(story.level).toBe('normal');
    story.vote(a, 'clear');
    expect(story.votes('concern', b)).toBe('flagged');
    story.reauth();
    expect(story.votes('concern', c)).toBe('suspended');
  });

  it('are not lifted without a biometric, or by another key', () => {
    const [story, [a]] = circleOf(1);
    story.vote(a, 'concern');
    story.say(story.phone, { kind: 'reauth' }, { factors: ['pin'] });
    story.reauth(a.key);
    expect(story.level).toBe('flagged');
  });

  it('need the PIN', () => {
    const [story, [a]] = circleOf(1);
    expect(story.outcome(story.vote(a, 'concern', { factors: ['biometric'] }))).toBe('not-allowed');
  });
});

describe('suspension', () => {
  it.each([
    [30 * MINUTE, 'suspended'],
    [30 * MINUTE + 999, 'suspended'],
    [30 * MINUTE + SECOND, 'flagged'],
  ])('with concerns %i ms apart gives %s', (gap, level) => {
    const [story, [a, b]] = circleOf(2);
    story.vote(a, 'concern');
    expect(story.wait(gap).votes('concern', b)).toBe(level);
  });

  it.each([
    [8, 'suspended'],
    [9, 'flagged'],
  ])('by two of %i full voters gives %s', (size, level) => {
    const [story, [a, b, c]] = circleOf(size);
    story.people(3, 1);
    expect(story.votes('concern', a, b)).toBe(level);
    expect(story.votes('concern', c)).toBe('suspended');
  });

  it('counts a removed member among the voters for as long as they are one', () => {
    const [story, [a, b, c]] = circleOf(9);
    story.remove(c);
    expect(story.wait(DAY).votes('concern', a, b)).toBe('flagged');
    expect(story.wait(SECOND).level).toBe('flagged');
    expect(story.votes('concern', a)).toBe('suspended');
  });

  it('keeps the weight that a vote had when it was signed', () => {
    const [story, [a]] = circleOf(1);
    const [newcomer] = story.people(1, 6);
    story.wait(DAY - SECOND).vote(newcomer, 'concern');
    expect(story.wait(SECOND).votes('concern', a)).toBe('flagged');
    expect(story.votes('concern', newcomer)).toBe('suspended');
  });

  it('gives the owner no vote', () => {
    const [story] = circleOf(1);
    expect(story.votes('concern', story.owner)).toBe('normal');
  });

  it('outlasts clear, reauth and halt, and has the phone refused', () => {
    const [story, [a, b]] = circleOf(2);
    story.votes('concern', a, b);
    story.reauth();
    story.halt();
    expect(story.votes('clear', a, b)).toBe('suspended');
    expect([...story.circle.refused.keys()]).toEqual([story.phone.key]);
  });
});

describe('rotation', () => {
  it('drops votes cast before the suspension', () => {
    const [story, [a, b, c]] = circleOf(3);
    story.votes('rotate', a, b);
    story.votes('concern', a, b);
    expect(story.votes('rotate', c, c, c)).toBe('suspended');
  });

  it.each([
    [24 * HOUR, 'rotating'],
    [24 * HOUR + SECOND, 'suspended'],
  ])('with a third vote after %i ms gives %s', (gap, level) => {
    const [story, [a, b, c]] = circleOf(3);
    story.votes('concern', a, b);
    story.votes('rotate', a, b);
    expect(story.wait(gap).votes('rotate', c)).toBe(level);
  });

  it('voids waiting requests and refuses new ones', () => {
    const [story, [a, b, c]] = circleOf(3);
    story.votes('concern', a, b);
    story.request();
    story.votes('rotate', a, b, c);
    expect(story.outcome(story.request({ phrase: story.phrase }))).toBe('not-allowed');
    expect(story.circle.requests.size).toBe(0);
  });

  it('can be halted in its last second, which voids all votes', () => {
    const { story, a, d } = rotating();
    story.wait(15 * MINUTE).halt();
    expect(story.wait(HOUR).votes('rotate', a, d)).toBe('suspended');
  });

  it('cannot be halted by the phone, by a member or a second late', () => {
    const { story, a } = rotating();
    story.halt(story.phone);
    story.halt(a.key);
    story.wait(15 * MINUTE + SECOND).halt();
    expect(story.level).toBe('rotated');
  });

  it('ends once, at its deadline, however late anyone looks', () => {
    const { story } = rotating();
    const { changesAt } = story.world;
    expect(changesAt).toBe(story.now + 15 * MINUTE + SECOND);
    const ended = () => story.circle.events.filter(({ type }) => type === 'rotated');
    story.wait(HOUR);
    const first = ended();
    expect(first).toMatchObject([{ time: changesAt }]);
    story.wait(90 * DAY);
    expect(ended()).toEqual(first);
  });
});
