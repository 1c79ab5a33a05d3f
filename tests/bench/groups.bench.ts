// Five organisers and 5,000 members, all joined through the real routes. One device is watched, and the others' work is done for them.
import { monitorEventLoopDelay } from 'node:perf_hooks';
import { setTimeout as sleep } from 'node:timers/promises';
import { openDatabase } from '../../cli/relay-folder.ts';
import { nodeNetwork, startRelay } from '../../relay/index.ts';
import { broadcast } from '../../shared/groups/broadcast.ts';
import { Crowd, fictionalNumber, memoryGroupStore } from '../../shared/groups/crowd.ts';
import { askIfDue, follow, register } from '../../shared/groups/joining.ts';
import { votesNeeded } from '../../shared/groups/routes.ts';
import { makeVote, takeVote } from '../../shared/groups/unmasking.ts';
import { MINUTE } from '../../shared/time.ts';
import { openConsole, scratch, timed } from './tools.ts';

const ADMINS = 5;
const seconds = async (work) => (await timed(work)) / 1000;

export async function measure(scale) {
  const members = Math.max(10, Math.ceil(5000 * scale));
  let time = Date.now();
  const clock = () => time;
  const relay = await startRelay({
    database: openDatabase(scratch()),
    clock,
    issuers: [],
    requestsAMinute: 1e9,
    groups: {},
  });
  const host = { network: nodeNetwork, relay, clock, sleep, changed() {}, store: memoryGroupStore() };
  const crowd = new Crowd(host);
  while (crowd.devices.length < ADMINS) await crowd.join();
  await crowd.open(ADMINS);
  await relay.groups.catchUp();

  // The watched device is a console, with its encrypted vault.
  const desk = openConsole(clock);
  await desk.setUp('setup.finish', {
    organisation: 'Harbour House',
    relay: { kind: 'hosted', url: relay.url },
  });
  const { groups } = desk.services();
  await groups.stop();
  const group = await groups.act({ do: 'follow', link: crowd.link });
  await groups.act({ do: 'register', group, number: fictionalNumber(ADMINS), code: null });
  const [watched] = groups.all;
  await watched.round();
  const others = [];
  for (let index = ADMINS + 1; index < members; index++) {
    const other = await follow(host, crowd.link);
    await register(other, fictionalNumber(index), null);
    await askIfDue(other);
    others.push(other);
  }
  const [founder] = crowd.devices[0].all;
  do await founder.round();
  while (founder.askers.length > 0);
  await watched.round();

  let longestStallMs = 0;
  const watching = async (work) => {
    // A new one each time: one that is enabled again counts the pause as a stall.
    const stalls = monitorEventLoopDelay({ resolution: 5 });
    stalls.enable();
    const taken = await seconds(work);
    stalls.disable();
    longestStallMs = Math.max(longestStallMs, stalls.max / 1e6);
    return taken;
  };
  time += MINUTE;
  const epochSeconds = await seconds(() => relay.groups.catchUp());
  const say = () => groups.act({ do: 'say', group, text: 'We set off at seven.' });
  const [firstBroadcastSeconds, broadcastSeconds] = [await watching(say), await watching(say)];

  const accused = others.pop().key;
  const [last, ...earlier] = others.slice(0, votesNeeded('members', members));
  let checkingSeconds = 0;
  for (const voter of earlier) {
    const vote = await makeVote(voter, accused);
    checkingSeconds += await seconds(() => watched.inTurn((own) => takeVote(own, voter.key, vote, time)));
  }
  last.change({ groupKey: watched.membership.state.groupKey });
  last.members.put(watched.membership.key, watched.membership.members.get(watched.membership.key));
  await broadcast(last, await makeVote(last, accused));
  const unmaskSeconds = await watching(() => watched.round());
  if (watched.membership.members.get(accused).number !== fictionalNumber(members - 1))
    throw new Error('The number did not open.');
  await desk.close();
  await relay.close();
  return {
    members,
    epochSeconds,
    broadcastSeconds,
    firstBroadcastSeconds,
    checkingSeconds,
    unmaskSeconds,
    longestStallMs,
  };
}
