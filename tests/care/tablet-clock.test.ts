import { expect, test } from 'vitest';
import { TabletClock } from '../../shared/care/tablet-clock.ts';
import { DAY, HOUR, MINUTE } from '../../shared/time.ts';

const YEARS = 11 * 365 * DAY;

/** A device whose clock was `skew` out when it last heard from the relay. */
function device(skew = 0) {
  let time = Date.UTC(2031, 4, 6, 5);
  let uptime = { elapsed: 0, awakeSince: 0 };
  let kept = { v: 1, offset: -skew, reached: time, doubt: null };
  const host = { clock: () => time + skew, uptime: () => uptime };
  const start = () => new TabletClock(host, kept, (state) => (kept = state));
  let clock = start();
  clock.read();
  const steps = {
    run(span) {
      time += span;
      uptime = { ...uptime, elapsed: uptime.elapsed + span };
    },
    sleep(span) {
      time += span;
      uptime = { elapsed: uptime.elapsed + 1, awakeSince: uptime.elapsed + 1 };
    },
    off(span) {
      time += span;
      uptime = { elapsed: 0, awakeSince: 0 };
      clock = start();
    },
    skew: (by) => (skew = by),
    look: () => clock.read(),
    relay: (delay) => clock.set(time - delay, host.clock() - delay),
  };
  return (script) => {
    for (const [step, value] of script) steps[step](value);
    const { now, doubted } = clock.read();
    return doubted ? 'doubt' : Math.round((now - time) / MINUTE);
  };
}

const [run, sleep, off, skew, relay] = ['run', 'sleep', 'off', 'skew', 'relay'].map((step) => (value) => [
  step,
  value,
]);
const look = ['look'];

// The last column is how many minutes the tablet is out by.
test.each([
  ['it sleeps for a night', 0, [sleep(9 * HOUR)], 0],
  ['it is off for a month', 0, [off(30 * DAY)], 0],
  ['it is off for longer', 0, [off(40 * DAY)], 'doubt'],
  ['set back while awake', 0, [run(MINUTE), skew(-3 * HOUR), look, run(DAY)], 0],
  ['reset while awake, and then a sleep', 0, [skew(-YEARS), look, sleep(9 * HOUR)], 0],
  ['reset while awake, and put right in a sleep', 0, [skew(-YEARS), look, skew(0), sleep(HOUR)], 0],
  ['set years ahead while awake', 0, [skew(YEARS)], 0],
  ['set hours ahead while awake, or an unannounced sleep', 0, [skew(3 * HOUR)], 'doubt'],
  ['set back in a sleep', 0, [skew(-3 * HOUR), sleep(HOUR)], 'doubt'],
  [
    'set back, and the hours then pass',
    0,
    [skew(-3 * HOUR), off(0), look, run(DAY), look, off(DAY)],
    'doubt',
  ],
  ['reset while off', 0, [skew(-YEARS), off(HOUR)], 'doubt'],
  ['reset while off, and then set again', 0, [skew(-YEARS), off(HOUR), look, run(HOUR), look, skew(0)], 0],
  ['reset while off, and then the relay', 0, [skew(-YEARS), off(HOUR), look, relay(0), off(DAY)], 0],
  ['a slow clock, and a restart', -2 * HOUR, [run(HOUR), look, off(MINUTE)], 0],
  ['a slow clock is put right while awake', -2 * HOUR, [skew(0), look, off(DAY)], 0],
  ['a fast clock is put right at a restart', 2 * HOUR, [skew(0), off(MINUTE)], 0],
  ['a slow clock may have been put right while off', -2 * HOUR, [skew(0), off(MINUTE)], 'doubt'],
  ['a fast clock may have been put right while off', 2 * HOUR, [skew(0), off(5 * HOUR)], 'doubt'],
  ['a clock that had drifted a little sleeps', 4 * MINUTE, [sleep(9 * HOUR)], 0],
  ['a clock from years ago is put right while off', -YEARS, [skew(0), off(DAY)], 0],
  ['it sleeps through the relay’s answer', 0, [sleep(HOUR), relay(HOUR)], 0],
])('%s', (_, before, script, expected) => {
  expect(device(before)(script) || 0).toBe(expected);
});
