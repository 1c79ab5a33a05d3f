/** A group as its screens show it. It holds no key. */
import type { ErrorCode } from '../errors.ts';
import { phoneLink } from '../phone/link.ts';
import type { Time } from '../time.ts';
import { groupFingerprint, groupToken, isOpen, pseudonym } from './charter.ts';
import type { Group } from './group.ts';
import { hasLink } from './joining.ts';
import type { GroupLine, GroupMembership } from './membership.ts';
import type { Departure } from './protocol.ts';
import { ROUTES, votesNeeded, type VoteRoute } from './routes.ts';
import { partsOn, votesOn } from './unmasking.ts';

export interface Who {
  key: string;
  name: string;
  admin: boolean;
  you: boolean;
}

export type Meters = Record<VoteRoute, { votes: number; needed: number }>;

export interface Accused extends Who {
  gone: boolean;
  number: string | null;
  meters: Meters;
  voted: boolean;
}

export interface GroupView {
  id: string;
  name: string;
  now: Time;
  expires: Time;
  /** `gathering`: the organisers have yet to be chosen, or to sign. `waiting`: to be let in, or for the next epoch. */
  stage: 'number' | 'gathering' | 'waiting' | 'member' | Departure;
  me: Who;
  isFounder: boolean;
  confirmsNumbers: boolean;
  link: string;
  /** Null until there are organisers. */
  fingerprint: string | null;
  admins: (Who & { signed: boolean })[];
  candidates: Who[];
  members: number;
  lines: (GroupLine & { who: Who | null })[];
  /** Everyone who has written lately, or been voted on. */
  people: Accused[];
  progress: number | null;
  problem: ErrorCode | null;
}

function stageOf({ state: { stage, escrowed, charter } }: GroupMembership): GroupView['stage'] {
  if (stage !== 'asking' && stage !== 'member') return stage;
  if (!isOpen(charter)) return 'gathering';
  return stage === 'member' && escrowed ? 'member' : 'waiting';
}

export function groupView({ membership: group, askers, problem }: Group): GroupView {
  const { charter, secret } = group.state;
  const { terms, admins, sigs } = charter;
  const who = (key: string): Who => ({
    key,
    name: pseudonym(key),
    admin: group.isAdmin(key),
    you: key === group.key,
  });
  const members = group.present.length;
  const removed = [...group.members.values()].filter(({ gone }) => gone?.why === 'removed').length;
  const lines = [...group.lines.values()].sort((a, b) => a.time - b.time);
  const accused = new Set([...group.votes.values()].map((vote) => vote.accused));
  const seen = new Set([
    ...accused,
    ...lines.flatMap((line) => (line.type === 'message' ? [line.from] : [])),
  ]);

  function person(key: string): Accused {
    const votes = accused.has(key) ? votesOn(group, key) : [];
    const among = votes[0]?.among ?? { admins: admins.length, members: members + removed };
    const meters = ROUTES.map((route) => [
      route,
      { votes: partsOn(votes, route).length, needed: votesNeeded(route, among[route]) },
    ]);
    const { gone = null, number = null } = group.members.get(key) ?? {};
    return {
      ...who(key),
      gone: gone !== null,
      number,
      meters: Object.fromEntries(meters) as Meters,
      voted: group.votes.has(`${key} ${group.key}`),
    };
  }

  return {
    id: group.id,
    name: terms.name,
    expires: terms.expires,
    stage: stageOf(group),
    me: who(group.key),
    members,
    problem,
    now: group.host.clock(),
    isFounder: terms.founder.key === group.key,
    confirmsNumbers: terms.registrar.confirms,
    link: phoneLink(group.host.relay.url, groupToken.write({ group: group.id, secret })),
    fingerprint: admins.length > 0 ? groupFingerprint(charter) : null,
    admins: admins.map(({ key }) => ({ ...who(key), signed: key in sigs })),
    candidates: isOpen(charter)
      ? []
      : askers
          .filter((asker) => asker.card.key !== group.key && hasLink(group, asker))
          .map(({ card }) => who(card.key)),
    lines: lines.map((line) => ({
      ...line,
      who: line.type === 'announcement' ? null : who(line.type === 'message' ? line.from : line.about),
    })),
    people: [...seen].filter((key) => key !== group.key).map(person),
    progress: group.progress,
  };
}
