/** What a new phone asks its owner to check, since a thief may have changed the choices that came back. */
import { members } from '../circles/weights.ts';
import type { RoleChoice } from '../client/roles.ts';
import { DAY, type Time } from '../time.ts';
import { newestRoles, type ReturnedRole } from './choices.ts';
import type { PhoneAccount } from './account.ts';

/** Before the move to this phone. */
const LATELY = 30 * DAY;

type About = 'responders' | 'duressContacts';

const IS_TOLD: Record<About, (role: RoleChoice) => boolean> = {
  responders: ({ responder }) => responder !== 'no',
  duressContacts: ({ duressContact }) => duressContact,
};

export interface ChoiceChange {
  member: string;
  /** False for someone who stopped being told lately. */
  isTold: boolean;
  since: Time | null;
}

export interface ChangedChoices extends Record<About, ChoiceChange[]> {
  /** The owner's name was left with support, and has not been again from this phone. */
  supportCard: boolean;
}

/** `own` is one member's roles, and `newest` the last change that anyone knows of. */
function changeOf(own: ReturnedRole[], newest: ReturnedRole[], about: About): ChoiceChange | null {
  const last = own.at(-1);
  const told = IS_TOLD[about];
  if (!last || !own.some(told)) return null;
  const { member } = last;
  if (told(last) && !newest.includes(last)) return { member, isTold: false, since: newest[0]?.at ?? null };
  const since = own[own.findLastIndex((role) => told(role) !== told(last)) + 1]?.at ?? 0;
  return { member, isTold: told(last), since: since === 0 ? null : since };
}

/** Null if there is nothing to check, and under duress. */
export function choicesReview(account: PhoneAccount): ChangedChoices | null {
  const { inherited, episode, choices } = account.self;
  const { circle } = account.live;
  if (!inherited || !circle || episode || account.lockScreen.state.guarded) return null;
  const { roles, chosen, decided, checked } = inherited;
  const newest = newestRoles(roles);
  const lately = (circle.phone.enrolledAt ?? 0) - LATELY;
  // As it is until one of the chosen responders has answered.
  const everyoneResponds = choices.responders === null;
  const changes = (about: About): ChoiceChange[] =>
    members(circle).flatMap(({ member, joinedAt }) => {
      if (chosen.includes(about) || (about === 'duressContacts' && decided.includes(member))) return [];
      const own = roles.filter((role) => role.member === member);
      const change = changeOf(own, newest, about);
      if (!change) return [];
      if (change.isTold) return [{ ...change, since: change.since && Math.max(change.since, joinedAt) }];
      if (about === 'responders' && everyoneResponds) return [];
      return (change.since ?? Infinity) >= lately ? [change] : [];
    });
  const review = {
    responders: changes('responders'),
    duressContacts: changes('duressContacts'),
    supportCard: !chosen.includes('supportCard') && newest.some(({ supportCard }) => supportCard),
  };
  const isEmpty = review.responders.length + review.duressContacts.length === 0 && !review.supportCard;
  return isEmpty || JSON.stringify(review) === checked ? null : review;
}

/** If a member who answers late changes what there is to check, the owner is asked again. */
export function markChecked(account: PhoneAccount, review: ChangedChoices): void {
  const { inherited } = account.self;
  if (inherited) account.change({ inherited: { ...inherited, checked: JSON.stringify(review) } });
}

/** After a recovery, until the owner has chosen that it be so. */
export function lacksDuressContact(account: PhoneAccount): boolean {
  const { choices, choicesLost, episode } = account.self;
  return choicesLost && !episode && account.devicesOf(choices.duressContacts).length === 0;
}
