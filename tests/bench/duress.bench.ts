// Signing and unlocking with the duress PIN, against the same with the worker's own, in turns and in one console.
import { World } from '../world.ts';
import { joinCircle, median, openConsole, PIN, timed, until } from './tools.ts';

const DURESS = '6039';

export async function measure(scale) {
  const world = await World.start();
  const { resident } = await world.circle('Zoë Müller', 'Imogen Thackeray', 'Bartholomew Quill');
  const person = resident.id;
  const [desk, laptop] = [openConsole(world.clock), openConsole(world.clock)];
  await desk.setUp('setup.finish', {
    organisation: 'Harbour House',
    relay: { kind: 'hosted', url: world.relay.url },
  });
  await joinCircle(desk, resident);
  await laptop.setUp('setup.join', {
    ...(await desk.call('consoles.invite', { pin: PIN })),
    console: 'Laptop',
    worker: 'Odile Marchetti',
  });
  await until(async () => (await desk.call('consoles.list')).waiting.length > 0);
  await desk.call('consoles.approve', { code: (await laptop.call('status.get')).console.joinCode, pin: PIN });
  await desk.call('account.setPins', { newPin: PIN, duressPin: DURESS, pin: PIN });

  const times = {
    [PIN]: { answered: [], sent: [], unlocked: [] },
    [DURESS]: { answered: [], sent: [], unlocked: [] },
  };
  const rounds = Math.ceil(20 * scale);
  for (let round = 0; round < rounds; round++) {
    for (const pin of round % 2 === 0 ? [PIN, DURESS] : [DURESS, PIN]) {
      await world.pass(1000);
      const { answered, sent, unlocked } = times[pin];
      sent.push(
        await timed(async () => {
          answered.push(await timed(() => desk.call('case.concern', { person, pin })));
          await until(
            async () => (await desk.call('people.get', { person })).deliveries[0].state !== 'saved',
          );
        }),
      );
      await world.cast.settle();
      await desk.call('session.hide');
      unlocked.push(await timed(() => desk.call('session.unlock', { pin })));
      // Each round begins as the first use of the duress PIN would.
      await desk.call('session.hide');
      await desk.call('session.unlock', { pin: PIN });
      await desk.call('account.endDuress', { pin: PIN });
    }
  }
  await Promise.all([desk.close(), laptop.close()]);
  await world.stop();
  const ratio = (what) => median(times[DURESS][what]) / median(times[PIN][what]);
  return {
    rounds,
    normalMs: median(times[PIN].answered),
    duressMs: median(times[DURESS].answered),
    timeRatio: ratio('answered'),
    untilSentRatio: ratio('sent'),
    unlockRatio: ratio('unlocked'),
  };
}
