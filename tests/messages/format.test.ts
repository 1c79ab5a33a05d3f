import { expect, it } from 'vitest';
import { formatCountdown, formatSpan, formatWeight, formatWhen } from '../../shared/messages/format.ts';
import { DAY, HOUR, MINUTE, SECOND } from '../../shared/time.ts';

it('gives the day with a time once midnight has passed', () => {
  const lost = new Date(2027, 2, 4, 23, 58).getTime();
  expect(formatWhen(lost, lost + MINUTE)).toBe('23:58');
  expect(formatWhen(lost, lost + 3 * MINUTE)).toBe('23:58 on 4 Mar');
  expect(formatWhen(lost, lost + 365 * DAY)).toBe('23:58 on 4 March 2027');
});

it('counts down with units, rounds down and stops at zero', () => {
  expect(
    [3 * DAY + HOUR, 47 * HOUR + 59 * MINUTE, HOUR - 1, 65 * SECOND, -SECOND].map(formatCountdown),
  ).toEqual(['3 days 1 h', '47 h 59 min', '59 min 59 s', '1 min 05 s', '0 min 00 s']);
});

it('names a span by its size, whichever way it runs', () => {
  expect([-3 * MINUTE, HOUR, 90 * MINUTE, DAY, 4 * DAY].map(formatSpan)).toEqual([
    '3 minutes',
    '1 hour',
    '90 minutes',
    '24 hours',
    '4 days',
  ]);
});

it('writes weights in halves', () => {
  expect([0, 0.5, 1, 2.5].map(formatWeight)).toEqual(['0', '½', '1', '2½']);
});
