// A console comes back to 20 envelopes in each of 500 circles: 18 messages, a concern and its withdrawal.
import { Session } from 'node:inspector/promises';
import { monitorEventLoopDelay } from 'node:perf_hooks';
import { useNodeSigner } from '../../relay/node-signer.ts';
import { invitationHash } from '../../shared/circles/roster.ts';
import { credentials } from '../../shared/client/follow-up.ts';
import { firstRecord, newPhoneSecrets } from '../../shared/client/owner.ts';
import { asDeposits, sealParcel, statementParcels } from '../../shared/client/parcels.ts';
import { randomText } from '../../shared/crypto/bytes.ts';
import { signingKey } from '../../shared/crypto/keys.ts';
import { Assembler } from '../../shared/relay/assembler.ts';
import { issueReceipt, receiptSubject } from '../../shared/statement/receipt.ts';
import { signStatement, stamped, verifyNew } from '../../shared/statement/statement.ts';
import { bareSession, openConsole, relayProcess, timed, until } from './tools.ts';

/** Signed here, with the relay's key, because playing 500 circles through their clients would take minutes. */
function makeCircle(relayKey, { identity, device }, index) {
  let time = Date.now() - 600_000;
  const [owner, friend] = [newPhoneSecrets(), newPhoneSecrets()];
  const [first, theirs] = [owner, friend].map((secrets) => firstRecord(secrets, null, time));
  const say = ({ signing }, by, content) => {
    const header = {
      circle: first.id,
      by,
      device: owner.device.signing.key,
      at: (time += 1000),
      factors: ['pin'],
    };
    const statement = signStatement(signing, header, content);
    return stamped(statement, issueReceipt(relayKey, receiptSubject(statement.id), time, signing.key));
  };
  const admission = (guest, id, secret = randomText()) => {
    const asked = [
      say(owner.device, null, { kind: 'invite', secretHash: invitationHash(secret) }),
      say(guest, id, { kind: 'accept', secret }),
    ];
    return [...asked, say(owner.device, null, { kind: 'admit', acceptance: asked[1].id })];
  };
  const history = [
    first,
    theirs,
    say(owner.device, null, { kind: 'name', name: `Resident ${index}` }),
    ...admission(friend.device, theirs.id),
    ...admission(device, identity),
  ];
  const news = Array.from({ length: 18 }, (_, count) =>
    say(count % 2 ? friend.device : owner.device, count % 2 ? theirs.id : null, {
      kind: 'message',
      text: `Message ${count}, of an ordinary length.`,
    }),
  );
  for (const [at, kind] of [
    [6, 'concern'],
    [14, 'clear'],
  ])
    news.splice(at, 0, say(friend.device, theirs.id, { kind, era: first.id }));
  return { id: first.id, history, news };
}

/** So that neither side pays for what the one before it left. */
async function collectGarbage() {
  const session = new Session();
  session.connect();
  await session.post('HeapProfiler.collectGarbage');
  session.disconnect();
}

export async function measure(scale) {
  useNodeSigner();
  const relay = await relayProcess('--sender-quota', '20000');
  const desk = openConsole(Date.now);
  await desk.setUp('setup.finish', {
    organisation: 'Harbour House',
    relay: { kind: 'hosted', url: relay.url },
  });
  const services = desk.services();
  const circles = Array.from({ length: Math.ceil(500 * scale) }, (_, index) =>
    makeCircle(signingKey(relay.secret), services.client, index),
  );
  let { client } = services;
  client.commit(() => {
    for (const { id, history } of circles) {
      client.track(id, 'member').add([...credentials(client), ...history]);
      client.changed(client.replica(id));
    }
  });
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
  const stalls = monitorEventLoopDelay({ resolution: 1 });
  stalls.enable();
  const timeMs = await timed(async () => {
    await services.reconnect(() => undefined);
    ({ client } = services);
    await until(() => client.link.state === 'connected', 5);
  });
  stalls.disable();
  if (circles.some(({ id, news }) => news.some((one) => !client.replica(id).get(one.id))))
    throw new Error('Something was not taken in.');
  await desk.close();
  await relay.stop();
  return {
    envelopes: envelopes.length,
    circles: circles.length,
    timeMs,
    baselineMs,
    timeRatio: timeMs / baselineMs,
    longestStallMs: stalls.max / 1e6,
  };
}
