/** All the groups that one device is in. */
import { Follower } from '../care/follower.ts';
import { errorCode, isOutage, StewardError } from '../errors.ts';
import { HOUR } from '../time.ts';
import { announce } from './announcements.ts';
import { broadcast } from './broadcast.ts';
import { groupFingerprint, groupToken } from './charter.ts';
import type { GroupDeed } from './deeds.ts';
import { Group } from './group.ts';
import { endorse, follow, found, hasLink, propose, register } from './joining.ts';
import { GroupMembership, type GroupHost, type State } from './membership.ts';
import { vote } from './unmasking.ts';
import { groupView, type GroupView } from './view.ts';

const MAX_GROUPS = 20;

async function perform(
  one: Group,
  deed: Exclude<GroupDeed, { do: 'create' | 'follow' | 'register' | 'leave' }>,
): Promise<void> {
  const group = one.membership;
  switch (deed.do) {
    case 'propose': {
      const chosen = one.askers.filter(
        (asker) =>
          deed.others.includes(asker.card.key) && asker.card.key !== group.key && hasLink(group, asker),
      );
      if (chosen.length < deed.others.length) throw new StewardError('no-longer-possible');
      return propose(
        group,
        chosen.map(({ card }) => card),
      );
    }
    case 'endorse':
      if (deed.fingerprint !== groupFingerprint(group.state.charter))
        throw new StewardError('no-longer-possible');
      return endorse(group);
    case 'say': {
      const { position, time } = await broadcast(group, { kind: 'text', text: deed.text });
      group.say({ type: 'message', id: String(position), time, from: group.key, text: deed.text });
      return;
    }
    case 'announce':
      return announce(group, deed.text);
    case 'vote':
      return vote(group, deed.member);
    case 'remove':
      await group.call('remove', { member: deed.member });
  }
}

export class Groups {
  readonly #host: GroupHost;
  readonly #groups = new Map<string, Group>();
  readonly #followers = new Map<Group, Follower>();
  #isRunning = false;

  /** Does nothing by itself until `start`. */
  constructor(host: GroupHost) {
    this.#host = host;
    const stored = host.store.load();
    for (const [name, state] of stored.filter(([path]) => path.endsWith('/state/'))) {
      const id = name.slice(0, name.indexOf('/'));
      const rows = stored.flatMap(([path, value]): [string, unknown][] =>
        path.startsWith(id) ? [[path.slice(id.length + 1), value]] : [],
      );
      this.#groups.set(id, new Group(new GroupMembership(host, id, state as State, rows)));
    }
  }

  get all(): Group[] {
    return [...this.#groups.values()].filter(({ isErased }) => !isErased);
  }

  views(): GroupView[] {
    return this.all.map(groupView);
  }

  start(): void {
    this.#isRunning = true;
    for (const group of this.all) void this.#wake(group);
  }

  async stop(): Promise<void> {
    this.#isRunning = false;
    await Promise.all([...this.#followers.values()].map((follower) => follower.stop()));
    this.#followers.clear();
  }

  /** Resolves to the group's id. */
  async act(deed: GroupDeed): Promise<string> {
    if (deed.do === 'create' || deed.do === 'follow') return this.#add(deed);
    const group = this.#groups.get(deed.group);
    if (!group) throw new StewardError('group-gone');
    if (deed.do === 'register')
      await group.inTurn((membership) => register(membership, deed.number, deed.code));
    else if (deed.do !== 'leave') await group.current(() => perform(group, deed));
    else {
      await group.inTurn(async (membership) => {
        // Whoever wants a group off their phone cannot wait for a signal.
        if (group.isActive) await membership.call('leave', {}).catch(() => undefined);
        await group.erase();
      });
    }
    await this.#wake(group);
    return deed.group;
  }

  async #add(deed: GroupDeed & { do: 'create' | 'follow' }): Promise<string> {
    const known =
      deed.do === 'follow'
        ? this.all.find(({ membership }) => membership.id === groupToken.read(deed.link).group)
        : undefined;
    if (known) return known.membership.id;
    if (this.all.length >= MAX_GROUPS) throw new StewardError('group-full');
    const membership = await (deed.do === 'create'
      ? found(this.#host, deed.name, deed.hours * HOUR)
      : follow(this.#host, deed.link));
    await membership.save();
    const group = new Group(membership);
    this.#groups.set(membership.id, group);
    void this.#wake(group);
    return membership.id;
  }

  #wake(group: Group): Promise<unknown> {
    const host = this.#host;
    if (!this.#isRunning) return Promise.resolve();
    let shown = '';
    const follower: Follower =
      this.#followers.get(group) ??
      new Follower({
        round: () => group.round(),
        wait: () => group.wait(),
        sleep: (span) => host.sleep(span),
        settled: (error) => {
          if (error !== null && !isOutage(error) && errorCode(error) === 'internal') host.fault(error);
          const now = JSON.stringify([group.problem, group.askers.length, group.isErased]);
          if (now !== shown) host.changed();
          shown = now;
          if (group.isErased) void follower.stop().then(() => this.#followers.delete(group));
        },
      });
    this.#followers.set(group, follower);
    return follower.wake();
  }
}
