/** Keeps one membership in step with the relay's feed, and does what an organiser's device owes the group. */
import { errorCode, StewardError, type ErrorCode } from '../errors.ts';
import { SECOND, type Time } from '../time.ts';
import { Turns } from '../turns.ts';
import { giveEpochKey, needsEpochKey, takeAnnouncement, takeEpochKey } from './announcements.ts';
import { receive } from './broadcast.ts';
import { isOpen } from './charter.ts';
import { admit, askIfDue, takeAdmission, takeCharter, type Askers } from './joining.ts';
import type { GroupMembership } from './membership.ts';
import { pacer } from './pace.ts';
import type { Departure, FeedEntry } from './protocol.ts';
import { takeVote } from './unmasking.ts';

/** Each organiser waits this much longer than the one before, so that usually only one of them makes a key. */
const STAGGER = 8 * SECOND;

async function takeMessage(
  group: GroupMembership,
  from: string,
  body: string,
  { key, position, time }: FeedEntry,
): Promise<void> {
  const content = key === null ? null : receive(group, from, body, key);
  if (content?.kind === 'text')
    group.say({ type: 'message', id: String(position), time, from, text: content.text });
  if (content?.kind === 'vote') await takeVote(group, from, content, time);
  if (content?.kind === 'epoch-key' && group.isAdmin(from))
    takeEpochKey(group, { key: content.key, covers: Math.min(content.covers, position) });
}

function takeDeparture(
  group: GroupMembership,
  key: string,
  why: Departure,
  { position, time }: FeedEntry,
): void {
  const member = group.members.get(key);
  if (!member) return;
  group.members.put(key, { ...member, gone: member.gone ?? { why, at: position } });
  group.channels.drop(key);
  group.change({ departureAt: position });
  if (why !== 'left' && member.number === null && group.state.stage === 'member')
    group.say({ type: 'removed', id: String(position), time, about: key });
}

async function take(group: GroupMembership, entry: FeedEntry): Promise<void> {
  const { event, position, time } = entry;
  group.change({ cursor: position, ...(event.type === 'epoch' && { epochAt: position }) });
  if (event.type === 'joined') await takeAdmission(group, event.admission, position);
  if (event.type === 'left') takeDeparture(group, event.key, event.why, entry);
  if (event.type === 'message') await takeMessage(group, event.from, event.body, entry);
  if (event.type === 'announcement') takeAnnouncement(group, event, time);
}

export class Group {
  readonly membership: GroupMembership;
  readonly #turns = new Turns();
  askers: Askers = [];
  /** Why the last round failed. */
  problem: ErrorCode | null = null;
  isErased = false;
  #stamp = -1;
  #keyDueSince: Time | null = null;

  constructor(membership: GroupMembership) {
    this.membership = membership;
  }

  get isActive(): boolean {
    return !this.isErased && ['asking', 'member'].includes(this.membership.state.stage);
  }

  /** One thing at a time, since a ratchet must never fork. */
  inTurn<T>(work: (group: GroupMembership) => Promise<T>): Promise<T> {
    return this.#turns.take(async () => {
      if (this.isErased) throw new StewardError('group-gone');
      return work(this.membership).finally(() => (this.isErased ? undefined : this.membership.save()));
    });
  }

  /** For whatever is sent: the roster is brought up to date first, so that a removal holds at once. */
  current<T>(work: (group: GroupMembership) => Promise<T>): Promise<T> {
    return this.inTurn(async (group) => {
      await this.#sync();
      if (!this.isActive) throw new StewardError('no-longer-possible');
      return work(group);
    });
  }

  round(): Promise<void> {
    return this.inTurn(async (group) => {
      try {
        if (this.isActive) await this.#sync();
        if (this.isActive) await this.#duties();
        else if (this.#hasEnded()) await group.call('read', {});
        this.problem = null;
      } catch (error) {
        this.problem = errorCode(error);
        // The relay is asked first, so that a wrong clock alone erases nothing.
        if (this.problem !== 'group-gone' && !this.#hasEnded()) throw error;
        await this.erase();
      }
    });
  }

  /** Resolves when another round may be worth making. */
  wait(): Promise<unknown> {
    const group = this.membership;
    return this.isActive && this.#keyDueSince === null
      ? group.call('wait', { stamp: this.#stamp })
      : group.host.sleep(2 * SECOND);
  }

  /** Call it in turn. */
  async erase(): Promise<void> {
    await this.membership.erase(true);
    this.isErased = true;
  }

  #hasEnded(): boolean {
    const { host, state } = this.membership;
    return host.clock() >= state.charter.terms.expires;
  }

  async #sync(): Promise<void> {
    const group = this.membership;
    await askIfDue(group);
    for (let more = true; more;) {
      const reply = await group.call('sync', { after: group.state.cursor });
      ({ more, askers: this.askers, stamp: this.#stamp } = reply);
      await takeCharter(group, reply.charter);
      if (reply.state !== 'asking' && reply.state !== 'member') {
        group.change({ stage: reply.state });
        return group.erase(false);
      }
      if (!isOpen(group.state.charter)) return;
      const pause = pacer((done) => group.report(done / reply.entries.length));
      for (const entry of reply.entries) {
        if (entry.position > group.state.cursor) await take(group, entry);
        await pause();
      }
      if (reply.escrowed !== group.state.escrowed) group.change({ escrowed: reply.escrowed });
      // Before the next call, which tells the relay to drop these entries' keys.
      await group.save();
      if (group.progress !== null) group.report(null);
    }
  }

  async #duties(): Promise<void> {
    const group = this.membership;
    const { expelling, charter } = group.state;
    for (const expulsion of expelling) await group.call('expel', expulsion);
    if (expelling.length > 0) group.change({ expelling: [] });
    if (!group.isAdmin() || !isOpen(charter)) return;
    const admits = this.askers.length > 0 && group.state.groupKey !== null;
    if (admits) await admit(group, this.askers);
    if (admits || expelling.length > 0) await this.#sync();

    const now = group.host.clock();
    this.#keyDueSince = needsEpochKey(group) ? (this.#keyDueSince ?? now) : null;
    const before = charter.admins
      .filter(({ key }) => !group.members.get(key)?.gone)
      .findIndex(({ key }) => key === group.key);
    if (this.#keyDueSince === null || Math.abs(now - this.#keyDueSince) < before * STAGGER) return;
    await giveEpochKey(group);
    this.#keyDueSince = null;
  }
}
