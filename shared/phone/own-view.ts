/** The owner's own circle and any circle's messages, as the screens may show them now. */
import { openOffers } from '../circles/roster.ts';
import type { Standing } from '../circles/events.ts';
import { undoable } from '../circles/phrase-powers.ts';
import { members, standingByAge } from '../circles/weights.ts';
import { reachOf, type ReachableLevels } from '../client/member-options.ts';
import { isUnverified, messagesIn } from '../client/messages.ts';
import { nonReaders } from '../client/readers.ts';
import { joinCode } from '../identity/codes.ts';
import type { Time } from '../time.ts';
import { isGivenUp } from './chores.ts';
import { isHarmless } from './duress.ts';
import { isSupportCardWaiting } from './support-card.ts';
import type { Choices, PhoneAccount } from './account.ts';

const SHOWN_MESSAGES = 100;

export interface Person {
  id: string;
  name: string | null;
  standing: Standing;
}

export interface OwnView {
  id: string;
  members: Person[];
  offers: (Person & { acceptance: string; code: string })[];
  /** What the members could do, going by their ages and badges alone. */
  reach: ReachableLevels;
  /** Those who have no consent to read the messages. */
  nonReaders: Person[];
  choices: Choices;
  /** The name is to be left with support, and the circle has had nobody for support to ask. */
  supportCardWaits: boolean;
  phrase: 'none' | 'set' | 'spent' | 'doubted' | 'asked' | 'frozen';
}

function phraseOf(account: PhoneAccount): OwnView['phrase'] {
  const { circle, client } = account.live;
  if (!circle) return 'none';
  if (undoable(circle, client.time.now())) return 'frozen';
  if (circle.phraseSpent) return 'spent';
  if (circle.phraseAsked) return 'asked';
  if (!circle.recovery) return 'none';
  return account.self.phraseDoubted ? 'doubted' : 'set';
}

export function ownView(account: PhoneAccount): OwnView {
  const { circle, owner, client } = account.live;
  const { episode, pretence, choices, dismissed } = account.self;
  const view = {
    id: owner?.circle ?? '',
    members: [],
    offers: [],
    reach: reachOf([]),
    nonReaders: [],
    choices: episode?.choices ?? choices,
    supportCardWaits: !episode && isSupportCardWaiting(account),
    phrase: phraseOf(account),
  };
  if (!circle || !owner || account.lockScreen.state.guarded) return view;

  const { world } = owner.replica.truth;
  const now = client.time.now();
  const person = (member: string, joinedAt: Time): Person => ({
    id: member,
    name: world.names.get(member) ?? null,
    standing: standingByAge(world, { member, joinedAt }, now),
  });
  const isShown = ({ id }: Person): boolean =>
    !pretence.removed.includes(id) && !(episode && world.organisations.has(id));
  const offers = openOffers(circle, now)
    .map(([acceptance, { member }]) => ({ ...person(member, now), acceptance, code: joinCode(acceptance) }))
    .filter(isShown);
  const isAdmitted = ({ acceptance }: { acceptance: string }): boolean =>
    pretence.admitted.includes(acceptance);
  const shown = [
    ...members(circle)
      .map(({ member, joinedAt }) => person(member, joinedAt))
      .filter(isShown),
    ...offers.filter(isAdmitted),
  ];
  const cannotRead = nonReaders(client, owner.replica);
  const isReturning = ({ acceptance }: { acceptance: string }): boolean => {
    const offer = circle.offers.get(acceptance);
    return (
      owner.replica.notes.invitedBack?.some(({ invitation }) => invitation === offer?.invitation) ?? false
    );
  };
  return {
    ...view,
    members: shown,
    offers: offers.filter(
      (offer) => !isAdmitted(offer) && !isReturning(offer) && !dismissed.includes(offer.acceptance),
    ),
    reach: reachOf(shown),
    nonReaders: shown.filter(({ id }) => cannotRead.includes(id)),
  };
}

export interface ConversationLine {
  id: string;
  from: string | null;
  ours: boolean;
  text: string;
  time: Time;
  help: boolean;
  unverified: boolean;
  /** Only for one's own. */
  state: 'waiting' | 'failed' | 'held' | 'sent' | 'delivered' | 'read' | null;
}

export function conversation(account: PhoneAccount, id: string): ConversationLine[] {
  const { client, state } = account.live;
  const { episode } = account.self;
  const replica = client.replica(id);
  const { world, circle } = replica.shown;
  const now = client.clock();
  const me = replica.notes.role === 'owner' ? null : client.identity;
  const isGuarded = account.lockScreen.state.guarded;

  const said = messagesIn(replica).flatMap((message): ConversationLine[] => {
    const { by, text, time, help, read, delivered } = message;
    const ours = by === me;
    const about = {
      isOwn: ours,
      fromOrganisation: world.organisations.has(by ?? ''),
      since: episode?.since ?? 0,
      now,
    };
    if (isGuarded || (episode && !isHarmless(message, about))) return [];
    const isHeld = !episode && replica.notes.heldBack.includes(message.id);
    const reached = read > 0 ? 'read' : delivered > 0 ? 'delivered' : 'sent';
    return [
      {
        id: message.id,
        from: world.names.get(by ?? id) ?? null,
        ours,
        text,
        time,
        help,
        unverified: !episode && isUnverified(circle, message),
        state: ours ? (isHeld ? 'held' : reached) : null,
      },
    ];
  });
  const unsent = state.unsent
    .filter(({ circle, at }) => circle === id && !isGuarded && at >= (episode?.since ?? 0))
    .map((one): ConversationLine => ({
      id: one.id,
      from: null,
      ours: true,
      text: one.text,
      time: one.at,
      help: one.kind === 'help',
      unverified: false,
      state: isGivenUp(one, now) ? 'failed' : 'waiting',
    }));
  return [...said, ...unsent].sort((a, b) => a.time - b.time).slice(-SHOWN_MESSAGES);
}
