// A console comes back to 20 envelopes in each of 500 circles: 18 messages, a concern and its withdrawal.
import { Session } from 'node:inspector/promises';
import { useNodeSigner } from '../../relay/node-signer.ts';
import { asDeposits, sealParcel, statementParcels } from '../../shared/client/parcels.ts';
import { Assembler } from '../../shared/relay/assembler.ts';
import { verifyNew } from '../../shared/statement/statement.ts';
import { joinCircles } from './circles.ts';
import { bareSession, buildConsole, openConsole, percentile, relayProcess, timed, until } from './tools.ts';
import { signedInWindow } from './window.ts';

/** So that neither side pays for what the one before it left. */
async function collectGarbage() {
  const session = new Session();
  session.connect();
  await session.post('HeapProfiler.collectGarbage');
  session.disconnect();
}

/** A console that has stopped listening, with its mailbox full. */
async function fallBehind(relay, scale) {
  const desk = openConsole(Date.now);
  const secret = await desk.setUp('setup.finish', {
    organisation: 'Harbour House',
    relay: { kind: 'hosted', url: relay.url },
  });
  const { client } = desk.services();
  const circles = joinCircles(relay, desk.services(), Math.ceil(500 * scale), 600_000).map(
    ({ id, news }) => ({ id, news: news() }),
  );
  await client.stop();

  // The circles take turns, as they would over a night, so that every batch touches 64 of them.
  const sender = await bareSession(relay);
  const envelopes = [];
  for (let turn = 0; turn < 20; turn++) {
    const sealed = await Promise.all(
      circles.flatMap(({ id, news }) => statementParcels(client.address, id, [news[turn]])).map(sealParcel),
    );
    const { deposits, envelopes: bodies } = asDeposits(sealed);
    await sender.call('deposit', { deposits }, bodies);
    envelopes.push(...bodies);
  }

  return { desk, secret, circles, envelopes };
}

async function againstBaseline(relay, { desk, circles, envelopes }) {
  const services = desk.services();
  let { client } = services;
  const assembler = new Assembler(client.device);
  await collectGarbage();
  const baselineMs = await timed(async () => {
    for (let at = 0; at < envelopes.length; at += 64) {
      const arrivals = await assembler.take(
        envelopes.slice(at, at + 64).map((envelope) => ({ envelope, from: '', sequence: 0 })),
      );
      const verified = await Promise.all(
        arrivals.map(({ packet }) => verifyNew(packet.statements, relay.key, () => undefined)),
      );
      if (verified.some(({ length }) => length !== 1)) throw new Error('A statement is not valid.');
    }
  });

  await collectGarbage();
  const timeMs = await timed(async () => {
    await services.reconnect(() => undefined);
    ({ client } = services);
    await until(() => client.link.state === 'connected', 5);
  });
  if (circles.some(({ id, news }) => news.some((one) => !client.replica(id).get(one.id))))
    throw new Error('Something was not taken in.');
  await desk.close();
  return { timeMs, baselineMs, timeRatio: timeMs / baselineMs };
}

/** With Today on the screen, and asked for ten times a second besides. */
async function inWindow({ desk, secret }) {
  await desk.close();
  const app = await signedInWindow(desk.folder, secret);
  await app.electron.evaluate(() => {
    globalThis.stalls = process.getBuiltinModule('node:perf_hooks').monitorEventLoopDelay({ resolution: 1 });
    globalThis.stalls.enable();
  });
  const { calls, windowMs } = await app.page.evaluate(async () => {
    const calls = [];
    const start = performance.now();
    do {
      await new Promise((resolve) => setTimeout(resolve, 100));
      const asked = performance.now();
      if (!(await window.steward.call('today.get', {})).ok) throw new Error('Today was refused.');
      calls.push(performance.now() - asked);
    } while ((await window.steward.call('status.get', {})).value.relay.state !== 'connected');
    return { calls, windowMs: performance.now() - start };
  });
  const longestStallMs = await app.electron.evaluate(() => globalThis.stalls.max / 1e6);
  await app.quit();
  return { windowMs, longestStallMs, calls: calls.length, callP95Ms: percentile(calls, 0.95) };
}

export async function measure(scale) {
  await buildConsole();
  useNodeSigner();
  const relay = await relayProcess('--sender-quota', '20000');
  const behind = await fallBehind(relay, scale);
  const figures = {
    envelopes: behind.envelopes.length,
    circles: behind.circles.length,
    ...(await againstBaseline(relay, behind)),
    ...(await inWindow(await fallBehind(relay, scale))),
  };
  await relay.stop();
  return figures;
}
