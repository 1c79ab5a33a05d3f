// 64 senders, each with one 4 KiB envelope under way at a time, against NATS JetStream on the same disk.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { jetstream, jetstreamManager } from '@nats-io/jetstream';
import { connect } from '@nats-io/transport-node';
import { randomText } from '../../shared/crypto/bytes.ts';
import { freePort } from '../postgres.ts';
import { bareSession, relayProcess, scratch, timed, until } from './tools.ts';

const SENDERS = 64;
const body = crypto.getRandomValues(new Uint8Array(4096));

/** A tenth as many again go first, unmeasured. */
async function perSecond(senders, each) {
  const run = (count) =>
    Promise.all(
      senders.map(async (send) => {
        for (let sent = 0; sent < count; sent++) await send();
      }),
    );
  await run(each / 10);
  return (SENDERS * each * 1000) / (await timed(() => run(each)));
}

const many = (make) => Promise.all(Array.from({ length: SENDERS }, (_, index) => make(index)));

async function nats(each) {
  const servers = `127.0.0.1:${await freePort()}`;
  const server = spawn(
    'nats-server',
    ['-js', '-sd', scratch(), '-a', '127.0.0.1', '-p', servers.split(':')[1]],
    { stdio: 'ignore', env: { PATH: `${process.env.PATH}:/usr/sbin` } },
  );
  await once(server, 'spawn');
  try {
    let first;
    await until(async () => (first = await connect({ servers }).catch(() => null)), 50);
    await (
      await jetstreamManager(first)
    ).streams.add({ name: 'mail', subjects: ['mail.*'], storage: 'file' });
    const connections = await many(() => connect({ servers }));
    const rate = await perSecond(
      connections
        .map((one) => jetstream(one))
        .map((client, index) => () => client.publish(`mail.${index}`, body)),
      each,
    );
    await Promise.all([first, ...connections].map((one) => one.close()));
    return rate;
  } finally {
    server.kill();
  }
}

async function steward(each) {
  const relay = await relayProcess('--sender-quota', '1000000');
  const senders = await many(async () => {
    const [session, deposits] = [await bareSession(relay), [{ mailbox: randomText(), count: 1 }]];
    return async () => {
      if ((await session.call('deposit', { deposits }, [body])).sequences[0] === null)
        throw new Error('Refused.');
    };
  });
  return perSecond(senders, each).finally(relay.stop);
}

export async function measure(scale) {
  const each = Math.ceil(1500 * scale);
  const [baselinePerSecond, envelopesPerSecond] = [await nats(each), await steward(each)];
  return {
    envelopes: each * SENDERS,
    envelopesPerSecond,
    baselinePerSecond,
    throughputRatio: envelopesPerSecond / baselinePerSecond,
  };
}
