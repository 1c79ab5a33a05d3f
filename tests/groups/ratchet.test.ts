import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { expect, onTestFinished, test } from 'vitest';
import { decode, fromUtf8, randomText, utf8 } from '../../shared/crypto/bytes.ts';
import { sealingKey } from '../../shared/crypto/keys.ts';
import { decrypt, encrypt, initiate, MAX_SKIPPED, respond } from '../../shared/groups/ratchet.ts';

const ABOUT = decode(randomText());
const hex = (bytes) => Buffer.from(bytes).toString('hex');

function end(state) {
  const self = {
    state,
    write(text) {
      const [next, message] = encrypt(self.state, utf8(text), ABOUT);
      self.state = next;
      return message;
    },
    read(message) {
      const opened = decrypt(self.state, message, ABOUT);
      if (opened) self.state = opened[0];
      return opened && fromUtf8(opened[1]);
    },
  };
  return self;
}

function pair() {
  const [secret, own] = [randomText(), sealingKey()];
  return [end(initiate(secret, own.key)), end(respond(secret, own))];
}

test('both may write first, in any order, and nothing opens twice or altered', () => {
  const [a, b] = pair();
  const [fromA, fromB] = [['a0', 'a1', 'a2'].map(a.write), ['b0', 'b1'].map(b.write)];
  expect(b.read(fromA[2].with(50, fromA[2][50] ^ 1))).toBeNull();
  expect(b.read(fromA[2])).toBe('a2');
  expect([b.write('b2'), fromB[1], fromB[0], fromB[0]].map(a.read)).toEqual(['b2', 'b1', 'b0', null]);
  expect([a.write('a3'), fromA[0], fromA[1], fromA[2]].map(b.read)).toEqual(['a3', 'a0', 'a1', null]);
});

test('a chain may skip 1,000 messages and no more', () => {
  const [a, b] = pair();
  const messages = Array.from({ length: MAX_SKIPPED + 2 }, (_, count) => a.write(String(count)));
  expect([messages.at(-1), messages.at(-2), messages[0]].map(b.read)).toEqual([null, '1000', '0']);
});

test('a copy of someone’s state reads nothing earlier, and nothing once they have ratcheted on', () => {
  const [a, b] = pair();
  const early = a.write('early');
  b.read(early);
  const thief = end(structuredClone(b.state));
  const stolen = [thief.read(early)];
  for (let round = 0; round < 4; round++) {
    a.read(b.write('ping'));
    const message = a.write('pong');
    expect(b.read(message)).toBe('pong');
    stolen.push(thief.read(message));
  }
  expect(stolen).toEqual([null, 'pong', null, null, null]);
});

test.each(['ours', 'theirs'])('it talks with python3-doubleratchet, %s writing first', async (first) => {
  const [secret, responder] = [randomText(), sealingKey()];
  const ours = end(first === 'ours' ? initiate(secret, responder.key) : respond(secret, responder));
  const given = [decode(secret), decode(first === 'ours' ? responder.secret : responder.key), ABOUT].map(hex);
  const python = spawn('/usr/bin/python3', [join(import.meta.dirname, 'peer.py'), ...given], {
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  onTestFinished(() => void python.kill());
  const lines = createInterface(python.stdout)[Symbol.asyncIterator]();
  async function ask(deed, bytes) {
    python.stdin.write(`${JSON.stringify({ [deed]: hex(bytes) })}\n`);
    return new Uint8Array(Buffer.from((await lines.next()).value, 'hex'));
  }
  const theirs = {
    write: (text) => ask('encrypt', utf8(text)),
    read: async (message) => fromUtf8(await ask('decrypt', message)),
  };

  let late = [];
  for (let turn = 0; turn < 6; turn++) {
    const [from, to] = (turn % 2 === 0) === (first === 'ours') ? [ours, theirs] : [theirs, ours];
    const sent = [];
    for (const text of ['one', 'two', 'three'].map((word) => `${word} ${turn} é`))
      sent.push({ to, text, message: await from.write(text) });
    for (const one of [sent[2], sent[0], ...late]) expect(await one.to.read(one.message)).toBe(one.text);
    late = [sent[1]];
  }
});
