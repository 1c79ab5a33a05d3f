import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { sendDigest } from '../../relay/care/letters.ts';
import { TimedJob } from '../../relay/jobs.ts';
import { DAY, MINUTE, SECOND } from '../../shared/time.ts';
import { headlines, household } from '../care/start.ts';

vi.mock('../../relay/care/letters.ts', { spy: true });

const never = () => new Promise(() => undefined);
const pass = (span) => vi.advanceTimersByTimeAsync(span);

/** Jobs that run each second, on a clock that only `pass` moves. */
function timedJobs() {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  const reports = [];
  const start = (name, work) => {
    const run = vi.fn(work);
    const job = new TimedJob({ name, every: SECOND, run }, (error) => reports.push(error));
    return { job, run };
  };
  return { start, reports };
}

describe('a timed job', () => {
  test('that fails is reported and tried again, and the others run', async () => {
    const { start, reports } = timedJobs();
    const error = new Error('full');
    start('throwing', () => {
      throw error;
    });
    start('rejecting', () => Promise.reject(error));
    const healthy = start('healthy', () => undefined);
    await pass(3 * SECOND);
    expect(reports).toEqual(Array(6).fill(error));
    expect(healthy.run).toHaveBeenCalledTimes(3);
  });

  test('that hangs is reported once and not begun again until it ends, and the others run', async () => {
    const { start, reports } = timedJobs();
    const hang = Promise.withResolvers();
    const hanging = start('hanging', () => hang.promise);
    const healthy = start('healthy', () => undefined);
    await pass(5 * MINUTE);
    expect(reports).toMatchObject([{ code: 'job-hung', job: 'hanging' }]);
    expect(hanging.run).toHaveBeenCalledTimes(1);
    expect(healthy.run).toHaveBeenCalledTimes(300);

    hang.resolve();
    await pass(SECOND);
    expect(hanging.run).toHaveBeenCalledTimes(2);
  });

  test('goes on past a step that fails or hangs, and does not repeat the one that hangs', async () => {
    const { start, reports } = timedJobs();
    const error = new Error('damaged');
    const steps = { failing: vi.fn().mockRejectedValue(error), hanging: vi.fn(never), healthy: vi.fn() };
    start('logs', async (run) => {
      for (const [key, work] of Object.entries(steps)) await run.step(key, work);
    });
    await pass(SECOND + MINUTE);
    expect(reports.slice(0, 2)).toMatchObject([error, { code: 'job-hung', job: 'logs' }]);
    const before = steps.healthy.mock.calls.length;
    await pass(3 * SECOND);
    expect(steps.healthy).toHaveBeenCalledTimes(before + 3);
    expect(steps.hanging).toHaveBeenCalledTimes(1);
    expect(reports.filter((report) => report !== error)).toHaveLength(1);
  });

  test('that gets through many slow steps is not taken for hung', async () => {
    const { start, reports } = timedJobs();
    const slow = vi.fn(() => new Promise((resolve) => setTimeout(resolve, 40 * SECOND)));
    start('backlog', async (run) => {
      for (const key of 'abcde') await run.step(key, slow);
    });
    await pass(3 * MINUTE);
    expect(slow).toHaveBeenCalledTimes(5);
    expect(reports).toEqual([]);
  });

  test('runs once more for all who ask during a run', async () => {
    const { start } = timedJobs();
    const first = Promise.withResolvers();
    const { job, run } = start('mail', () => first.promise);
    await pass(SECOND);
    const asked = Promise.all([job.runNow(), job.runNow()]);
    await pass(0);
    expect(run).toHaveBeenCalledTimes(1);
    first.resolve();
    await asked;
    expect(run).toHaveBeenCalledTimes(2);
  });

  test('is awaited when it is stopped, and begins nothing more', async () => {
    const { start } = timedJobs();
    const writing = Promise.withResolvers();
    const nextStep = vi.fn();
    const { job, run } = start('writer', async (run) => {
      await run.step('first', () => writing.promise);
      await run.step('next', nextStep);
    });
    await pass(SECOND);
    const stopped = vi.fn();
    void job.stop().then(stopped);
    await pass(10 * SECOND);
    expect(stopped).not.toHaveBeenCalled();
    writing.resolve();
    await job.runNow();
    await pass(0);
    expect(stopped).toHaveBeenCalled();
    expect(nextStep).not.toHaveBeenCalled();
    expect(run).toHaveBeenCalledTimes(1);
    expect(vi.getTimerCount()).toBe(0);
  });

  test('that hangs cannot keep the relay from closing', async () => {
    const { start } = timedJobs();
    const { job } = start('hanging', never);
    await pass(SECOND);
    const stopping = job.stop();
    await pass(MINUTE);
    await expect(stopping).resolves.toBeUndefined();
  });
});

test('a digest that cannot be written holds back no alert, and is sent once it can be', async () => {
  const home = await household();
  await home.addReader('Tom', 'tom@example.org');
  await home.enrolTablet();
  await home.pass();
  const error = new Error('no digest');
  vi.mocked(sendDigest).mockRejectedValue(error);
  expect(headlines(await home.pass(7 * DAY))).toContainEqual(expect.stringMatching(/^nell: .*tablet/));

  vi.mocked(sendDigest).mockReset();
  expect(await home.pass()).toMatchObject([{ to: 'tom@example.org' }]);
  expect(new Set(home.faults.splice(0))).toEqual(new Set([error]));
});
