// A real console in 2,000 circles, signed in and showing Today, with nothing happening.
import { readFileSync } from 'node:fs';
import { setTimeout as delay } from 'node:timers/promises';
import { useNodeSigner } from '../../relay/node-signer.ts';
import { DAY, MINUTE } from '../../shared/time.ts';
import { joinCircles } from './circles.ts';
import { buildConsole, NAME, openConsole, percentile, relayProcess, until } from './tools.ts';
import { callFrom, signedInWindow } from './window.ts';

/** Linux counts it in hundredths of a second, for all of a process's threads. */
function cpuMsOf(pid) {
  const fields = readFileSync(`/proc/${pid}/stat`, 'utf8').split(') ').at(-1).split(' ');
  return (Number(fields[11]) + Number(fields[12])) * 10;
}

async function settledConsole(relay, count) {
  const desk = openConsole(Date.now);
  const secret = await desk.setUp('setup.finish', {
    organisation: 'Harbour House',
    relay: { kind: 'hosted', url: relay.url },
  });
  const { client, records } = desk.services();
  const circles = joinCircles(relay, { client }, count, 30 * DAY);
  const consent = {
    scope: ['messages'],
    by: NAME,
    at: Date.now(),
    expires: Date.now() + 365 * DAY,
    withdrawn: false,
  };
  client.commit(() =>
    records.put(...circles.map(({ id }) => ({ kind: 'consent', id, circle: id, value: consent }))),
  );
  await until(async () => {
    const before = client.commits;
    return (await client.settle()) && client.commits === before;
  }, 100);
  await desk.close();
  return signedInWindow(desk.folder, secret);
}

export async function measure(scale) {
  await buildConsole();
  useNodeSigner();
  const relay = await relayProcess('--sender-quota', '100000', '--requests-a-minute', '100000');
  const app = await settledConsole(relay, Math.ceil(2000 * scale));
  await until(async () => (await callFrom(app, 'status.get')).relay.state === 'connected', 200);
  // What follows a sign-in is not idleness.
  await delay(30_000 * scale);

  const pids = await app.electron.evaluate(({ app }) => app.getAppMetrics().map(({ pid }) => pid));
  const used = () => pids.reduce((sum, pid) => sum + cpuMsOf(pid), 0);
  const [before, mainBefore] = [used(), cpuMsOf(pids[0])];
  await delay(MINUTE);
  const [cpuMs, mainMs] = [used() - before, cpuMsOf(pids[0]) - mainBefore];

  const { people, items } = await callFrom(app, 'today.get');
  const calls = await app.page.evaluate(async () => {
    const calls = [];
    while (calls.length < 100) {
      await new Promise((resolve) => setTimeout(resolve, 100));
      const asked = performance.now();
      if (!(await window.steward.call('today.get', {})).ok) throw new Error('Today was refused.');
      calls.push(performance.now() - asked);
    }
    return calls;
  });
  await app.quit();
  await relay.stop();
  return {
    circles: people,
    items: items.length,
    cpuPercent: (100 * cpuMs) / MINUTE,
    mainProcessPercent: (100 * mainMs) / MINUTE,
    todayP95Ms: percentile(calls, 0.95),
  };
}
