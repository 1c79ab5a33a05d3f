/** The owner's choices of who is told what, and how they come back to a new phone from the roles that members keep. */
import { isRoleSigned, type RoleChoice, type SignedRole } from '../client/roles.ts';
import type { Time } from '../time.ts';
import type { Choices, PhoneAccount } from './account.ts';

/** A role, and the place among the circle's earlier phones of the one that signed it. */
export type ReturnedRole = RoleChoice & { phone: number };

/** What a new phone knows of the choices that were made before it. */
export interface Inherited {
  /** Oldest first. */
  roles: ReturnedRole[];
  /** The choices that the owner has made on this phone, which nothing that comes back overrides. */
  chosen: (keyof Choices)[];
  /** Likewise, those whom the owner made a duress contact, or not, in admitting them. */
  decided: string[];
  /** What the owner last said was right. */
  checked: string | null;
}

export const NOTHING_INHERITED: Inherited = { roles: [], chosen: [], decided: [], checked: null };

/** A later phone's role is the newer, whatever time an earlier phone put on its own. */
const byAge = (a: ReturnedRole, b: ReturnedRole): number => a.phone - b.phone || a.at - b.at;

/** Only these are restored, so that nobody gets a role back by keeping quiet about its end. */
export function newestRoles(roles: readonly ReturnedRole[]): ReturnedRole[] {
  const last = roles.at(-1);
  return last ? roles.filter((role) => byAge(role, last) === 0) : [];
}

/** Null on a new phone until its owner changes something, so that the members' roles stand as they are. */
export function roleOf(
  { self: { choices, chosenAt } }: PhoneAccount,
  circle: string,
  member: string,
): RoleChoice | null {
  if (chosenAt === null) return null;
  const responders = choices.responders ?? [];
  return {
    circle,
    member,
    at: chosenAt,
    duressContact: choices.duressContacts.includes(member),
    responder: responders.length === 0 ? 'everyone' : responders.includes(member) ? 'chosen' : 'no',
    supportCard: choices.supportCard !== null,
  };
}

const nextTime = ({ host, self }: PhoneAccount): Time => Math.max(host.clock(), (self.chosenAt ?? 0) + 1);

export function setChoices(account: PhoneAccount, changes: Partial<Choices>): void {
  const { choices, inherited } = account.self;
  const made = Object.keys(changes) as (keyof Choices)[];
  account.change({
    choices: { ...choices, ...changes },
    chosenAt: nextTime(account),
    inherited: inherited && { ...inherited, chosen: [...new Set([...inherited.chosen, ...made])] },
    ...(changes.duressContacts && { choicesLost: false }),
  });
}

/** At an admission. To leave the box as it is decides nothing, so a member who comes back can bring their role. */
export function setDuressContact(account: PhoneAccount, member: string, isContact: boolean): void {
  const { choices, inherited } = account.self;
  if (choices.duressContacts.includes(member) === isContact) return;
  const others = choices.duressContacts.filter((one) => one !== member);
  account.change({
    choices: { ...choices, duressContacts: isContact ? [...others, member] : others },
    chosenAt: nextTime(account),
    inherited: inherited && { ...inherited, decided: [...inherited.decided, member] },
  });
}

function restored(choices: Choices, { roles, chosen, decided }: Inherited): Choices {
  const newest = newestRoles(roles);
  const responders = newest.filter(({ responder }) => responder === 'chosen').map(({ member }) => member);
  const contacts = newest.filter(({ duressContact }) => duressContact).map(({ member }) => member);
  const result = { ...choices };
  if (!chosen.includes('responders')) result.responders = responders.length > 0 ? responders : null;
  if (!chosen.includes('duressContacts')) {
    result.duressContacts = [
      ...contacts.filter((member) => !decided.includes(member)),
      ...choices.duressContacts.filter((member) => decided.includes(member)),
    ];
  }
  return result;
}

/** Takes those of a member's roles that an earlier phone of this circle signed for that very member. */
export async function inheritRoles(
  account: PhoneAccount,
  member: string,
  given: readonly SignedRole[],
): Promise<void> {
  const circle = account.current?.circle;
  if (!circle) return;
  const genuine: ReturnedRole[] = [];
  for (const one of given) {
    const phone = circle.earlier.findIndex(({ address }) => address.key === one.signer);
    const isTheirs = one.role.circle === circle.id && one.role.member === member;
    if (phone >= 0 && isTheirs && (await isRoleSigned(one))) genuine.push({ ...one.role, phone });
  }
  const { inherited: before, choices, chosenAt } = account.self;
  if (!before || genuine.length === 0) return;
  const all = [...before.roles, ...genuine];
  const roles = all.filter(
    (role, index) => index === all.findIndex((one) => one.member === role.member && byAge(one, role) === 0),
  );
  const inherited = { ...before, roles: roles.sort(byAge) };
  const next = restored(choices, inherited);
  const hasMoved = chosenAt !== null && JSON.stringify(next) !== JSON.stringify(choices);
  account.change({ inherited, choices: next, chosenAt: hasMoved ? nextTime(account) : chosenAt });
}
