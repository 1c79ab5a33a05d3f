// From a member signing to the heading changing in a real console's window, through a relay with 10,000 idle sessions.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { sign } from '../../shared/client/member.ts';
import { admit } from '../../shared/drill/backstory.ts';
import { Resident } from '../../shared/drill/resident.ts';
import { launchApp } from '../e2e/app.ts';
import { StaffScreens } from '../e2e/staff-screens.ts';
import { castOn } from '../world.ts';
import { buildConsole, median, percentile, relayProcess, scratch, until } from './tools.ts';

const now = () => performance.timeOrigin + performance.now();

export async function measure(scale) {
  await buildConsole();
  const idleClients = Math.ceil(200 * scale) * 50;
  const { pid, stop, ...relay } = await relayProcess(
    '--max-connections-per-address',
    '20000',
    '--requests-a-minute',
    '100000',
  );
  const idle = spawn(
    process.execPath,
    [join(import.meta.dirname, 'idle-clients.ts'), JSON.stringify(relay), String(idleClients)],
    { stdio: ['ignore', 'pipe', 'inherit'] },
  );
  process.once('exit', () => idle.kill());
  await once(idle.stdout, 'data');

  const cast = castOn(relay, Date.now, relay.key);
  const [resident, sister] = [await Resident.create(cast, 'Maya Nair'), cast.person('Priya Nair')];
  await admit(cast, resident, sister, await resident.original.invite());
  const ticking = setInterval(() => cast.tick(), 1000);
  const app = await launchApp(scratch());
  const desk = new StaffScreens(app);
  await desk.setUp(relay.url);
  await desk.join(
    {
      confirm: async () => (
        await until(() => resident.original.offers()[0]),
        resident.original.admit(resident.original.offers()[0].acceptance)
      ),
    },
    resident,
  );
  const newcomer = () => sister.client.replica(resident.id).truth.circle.seats[1];
  await until(newcomer);
  sign(
    sister.client,
    resident.id,
    { kind: 'welcome', member: newcomer().member },
    { factors: ['pin'], duress: false },
  );
  await desk.open('Maya Nair');
  await desk.heading('This phone is not flagged').waitFor();

  const times = [];
  for (let vote = 0; vote < 66; vote++) {
    const [kind, shows] =
      vote % 2 === 0
        ? ['concern', 'This phone may be in the wrong hands']
        : ['clear', 'This phone is not flagged'];
    await app.page.evaluate((shows) => {
      window.shown = new Promise((resolve) => {
        const watcher = new MutationObserver(() => {
          if (!document.body.textContent.includes(shows)) return;
          watcher.disconnect();
          requestAnimationFrame(() => resolve(performance.timeOrigin + performance.now()));
        });
        watcher.observe(document.body, { subtree: true, childList: true, characterData: true });
      });
    }, shows);
    const shown = app.page.evaluate(() => window.shown);
    await delay(300);
    const signedAt = now();
    sign(sister.client, resident.id, { kind }, { factors: ['pin'], duress: false });
    times.push((await shown) - signedAt);
  }
  if (idle.exitCode !== null) throw new Error('The idle clients were cut off.');
  const relayRssMb = Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))[1]) / 1024;
  clearInterval(ticking);
  idle.kill();
  await Promise.all([app.quit(), cast.stop()]);
  await stop();
  return {
    idleClients,
    medianMs: median(times.slice(6)),
    p95Ms: percentile(times.slice(6), 0.95),
    relayRssMb,
  };
}
