import { describe, expect, it } from 'vitest';
import { LEVELS } from '../../shared/circles/events.ts';
import {
  beaconPhone,
  isGenuine,
  openLockout,
  outgoingMessage,
  shadowDelays,
} from '../../shared/circles/signals.ts';
import type { Statement } from '../../shared/statement/statement.ts';
import { HOUR, MINUTE } from '../../shared/time.ts';
import { Story, type Actor } from './story.ts';

function scene() {
  const story = new Story();
  const [a, b, c] = story.people(3);
  return {
    story,
    a,
    b,
    c,
    genuine: (signal: Statement) => isGenuine(story.world, story.circle, signal),
    beacon: (key = story.circle.phone.beacon) =>
      story.say(story.keyFor(key), { kind: 'beacon', position: null }),
    lockOut: () => story.say(story.phone, { kind: 'locked-out' }),
    confirm: (member: Actor, { id }: Statement) =>
      story.as(member, { kind: 'confirmed-in-person', lockout: id }),
  };
}

describe('a beacon', () => {
  it('is genuine from a rotated, retired or undone phone, and tells which phone sent it', () => {
    const { story, a, b, c, genuine, beacon } = scene();
    const first = beacon();
    story.enrol([a, b]);
    const second = beacon();
    expect(beaconPhone(story.circle, first)?.address.key).toBe(story.owner.key.key);
    story.halt();
    story.votes('rotate', a, b, c);
    expect(story.wait(HOUR).level).toBe('rotated');
    expect([genuine(first), genuine(second)]).toEqual([true, true]);
  });

  it('takes the beacon key, which can do nothing else', () => {
    const { story, a, genuine, beacon } = scene();
    const key = story.keyFor(story.circle.phone.beacon);
    expect([genuine(beacon(a.key.key)), genuine(beacon(story.phone.key))]).toEqual([false, false]);
    expect(genuine(story.say(key, { kind: 'message', text: 'hello' }))).toBe(false);
    expect(story.outcome(story.remove(a, key))).toBe('stranger');
  });
});

describe('a lockout', () => {
  it('leaves the level alone, and is closed by one confirmation of that lockout', () => {
    const { story, a, genuine, lockOut, confirm } = scene();
    const first = lockOut();
    const signals = [first, confirm(a, first)];
    expect(signals.map(genuine)).toEqual([true, true]);
    expect([story.level, openLockout(story.circle, [first])]).toEqual(['normal', first]);
    expect(openLockout(story.circle, signals)).toBeUndefined();
    const second = lockOut();
    expect(openLockout(story.circle, [second, ...signals])).toBe(second);
  });

  it('is not confirmed by the phone, a stranger or a removed member, nor raised by a member', () => {
    const { story, a, b, genuine, lockOut, confirm } = scene();
    const lockout = lockOut();
    story.remove(a);
    const signals = [
      story.say(story.phone, { kind: 'confirmed-in-person', lockout: lockout.id }),
      ...[story.owner, story.person(), a].map((actor) => confirm(actor, lockout)),
      story.as(b, { kind: 'locked-out' }),
    ];
    expect(signals.filter(genuine)).toEqual([]);
  });

  it.each(['same', 'new'])('ends with a restoration on the %s phone', (device) => {
    const { story, a, b, lockOut } = scene();
    const lockout = lockOut();
    story.enrol([a, b], device === 'same' ? { key: story.phone } : {});
    expect(openLockout(story.circle, [lockout])).toBeUndefined();
  });
});

describe('messages', () => {
  it('are genuine from a flagged phone and not from a suspended one', () => {
    const { story, a, b, genuine } = scene();
    const message = story.say(story.phone, { kind: 'message', text: 'hello' });
    story.vote(a, 'concern');
    expect(genuine(message)).toBe(true);
    story.vote(b, 'concern');
    expect(genuine(message)).toBe(false);
  });

  it('go to the phone only at normal', () => {
    expect(LEVELS.filter((level) => outgoingMessage(level) === 'send')).toEqual(['normal']);
  });

  it.each([0, 0.5, 0.999])('get shadow receipts at a human pace for a chance of %f', (chance) => {
    const { delivered, read } = shadowDelays(() => chance);
    expect(delivered).toBeGreaterThanOrEqual(500);
    expect(read - delivered).toBeGreaterThanOrEqual(8000);
    expect(read).toBeLessThan(13 * MINUTE);
  });
});
