import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { nodeNetwork } from '../../relay/index.ts';
import { evaluate } from '../../shared/circles/evaluate.ts';
import { sign } from '../../shared/client/member.ts';
import { readFrame, writeFrame } from '../../shared/relay/frame.ts';
import { MINUTE } from '../../shared/time.ts';
import { startWorld } from '../relay/session.ts';

/** Stands where the relay does, and spoils the mail on its way to every client. */
function meddler(dice) {
  const state = { on: false, seen: [], late: [], deeds: 0 };
  function spoil(data) {
    const { header, envelopes } = readFrame(new Uint8Array(data));
    if (!state.on || header.type !== 'mail') return data;
    const letters = header.items.map((item, index) => ({ item, envelope: envelopes[index].slice() }));
    state.seen.push(...letters);
    const spoiled = letters.flatMap((letter) => {
      const die = dice[state.deeds++ % dice.length];
      const blank = {
        item: letter.item,
        envelope: letter.envelope.with(die % 4096, letter.envelope[die % 4096] ^ 1),
      };
      const as = ({ envelope }) => ({ item: letter.item, envelope });
      if (die % 5 === 0) return [blank];
      if (die % 5 === 1) return (state.late.push(letter), [blank]);
      if (die % 5 === 2) return [letter, letter, as(state.seen[die % state.seen.length])];
      return [letter, ...state.late.splice(0, 2).map(as)];
    });
    // A longer batch would only end the session.
    spoiled.reverse().splice(64);
    return writeFrame(
      { type: 'mail', items: spoiled.map(({ item }) => item) },
      spoiled.map(({ envelope }) => envelope),
    ).buffer;
  }
  const connect = (url) => {
    const socket = nodeNetwork.connect(url);
    const listen = socket.addEventListener.bind(socket);
    socket.addEventListener = (type, listener) =>
      listen(type, type === 'message' ? ({ data }) => listener({ data: spoil(data) }) : listener);
    return socket;
  };
  return { state, network: { ...nodeNetwork, connect } };
}

test.each([1, 2, 3])(
  'a relay that drops, delays, repeats, reorders and alters mail raises no level (seed %i)',
  async (seed) => {
    const { state, network } = meddler(await fc.sample(fc.noBias(fc.nat(1e6)), { seed, numRuns: 97 }));
    const world = await startWorld({ network });
    const { resident, members } = await world.circle('Owner', 'Sister', 'Friend', 'Neighbour', 'Aunt');
    const levels = () => members.map(({ client }) => client.replica(resident.id).truth.circle.level);
    state.on = true;
    // Never two concerns within 30 minutes, and never three votes to retire.
    for (const member of members) {
      await world.vote(member, resident, 'concern');
      await world.vote(member, resident, 'concern');
      await world.vote(member, resident, 'rotate');
      expect(levels().filter((level) => level !== 'normal' && level !== 'flagged')).toEqual([]);
      await world.pass(31 * MINUTE);
    }
    for (const { client } of members.slice(0, 2))
      sign(client, resident.id, { kind: 'concern' }, { factors: ['pin'], duress: false });
    await world.cast.settle();
    for (const member of members.slice(0, 2)) await world.vote(member, resident, 'rotate');
    expect(levels().filter((level) => level.startsWith('rotat'))).toEqual([]);
    expect(state.deeds).toBeGreaterThan(30);

    state.on = false;
    for (let round = 0; round < 2; round++) await world.pass(5 * MINUTE);
    const { statements } = world.cast.observe(resident.id);
    expect(evaluate(statements, [], world.time).circles.get(resident.id).level).toBe('suspended');
    expect(levels()).toEqual(Array(4).fill('suspended'));
  },
);
