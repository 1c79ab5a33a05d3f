import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { performance } from 'node:perf_hooks';
import { expect, onTestFinished, test } from 'vitest';
import { openBackup } from '../../main/features/backup/file.ts';
import { kitSecret } from '../../main/features/backup/kit.ts';
import { findSlot } from '../../main/core/vault/vault.ts';
import { SECOND } from '../../shared/time.ts';
import { eventually, shelter } from '../console/test-console.ts';
import { kills } from '../kills.ts';
import { bundled } from './bundled.ts';
import { scratchFolder } from './scratch.ts';

const KILLS = kills(50);

test.each(['sign', 'rekey', 'rotate', 'backup'])(
  `killed at ${KILLS} random points of %s, the vault opens with every confirmed action`,
  async (work) => {
    const { world, desk, resident, sister, person } = await shelter();
    const kit = kitSecret(await desk.makeKit());
    await desk.console.close();
    const script = await bundled(join(import.meta.dirname, 'killed-work.ts'));
    const task = {
      folder: desk.folder,
      backups: scratchFolder(),
      slot: await findSlot(desk.folder, desk.who),
      person,
      work,
    };
    const start = () => spawn(process.execPath, [script], { stdio: ['pipe', 'pipe', 'inherit'] });
    let next = start();
    onTestFinished(() => void next.kill());

    const confirmed = [];
    // How long one takes here, so that the kills fall all through it on any machine.
    let takes = null;
    let interrupted = 0;
    for (let round = 0; round <= KILLS; round++) {
      const child = next;
      const ended = once(child, 'close');
      child.stdin.end(JSON.stringify({ ...task, time: (world.time += SECOND), confirmed }));
      next = start();
      const before = confirmed.length;
      let begunAt = null;
      for await (const text of createInterface(child.stdout)) {
        const line = JSON.parse(text);
        if ('lost' in line) expect(line, `round ${round}`).toEqual({ lost: [], sound: true });
        if (line.done) confirmed.push(line);
        if (!line.begun) continue;
        if (begunAt !== null) takes = performance.now() - begunAt;
        // Spread over the whole of it and a little past, with the first at its very start.
        else if (takes !== null)
          setTimeout(() => child.kill('SIGKILL'), ((round - 1 + Math.random()) / KILLS) * 1.3 * takes);
        if (begunAt !== null && round === 0) child.kill('SIGKILL');
        begunAt = performance.now();
      }
      expect(await ended).toEqual([null, 'SIGKILL']);
      if (confirmed.length === before) interrupted++;
    }
    expect(confirmed.length).toBeGreaterThan(0);
    expect(interrupted).toBeGreaterThan(0);

    for (const name of readdirSync(task.backups).filter((one) => one.endsWith('.steward-backup')))
      await openBackup(join(task.backups, name), kit);
    desk.launch();
    await desk.signIn();
    await desk.connected();
    await desk.call('case.concern', { person, pin: desk.who.pin });
    await desk.sees(resident, { level: 'flagged', ourWeight: 1 });
    await eventually(() => {
      const { world: counted, circle } = sister.client.replica(person).truth;
      expect(circle.level).toBe('flagged');
      expect(
        confirmed.filter(
          ({ done, id }) => (done === 'sign' || done === 'rotate') && counted.outcomes.get(id) !== 'counted',
        ),
      ).toEqual([]);
    });
    expect((await desk.call('audit.verify')).fault).toBeNull();
    expect(readdirSync(desk.folder).filter((name) => /^(rekey|backup|setup)-/.test(name))).toEqual([]);
  },
  600_000,
);
