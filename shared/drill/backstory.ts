/** Builds circles that are already months old, by playing their past on a clock that can be set. */
import { join } from '../client/member.ts';
import { DAY, HOUR, type Time } from '../time.ts';
import type { Actor, Cast } from './cast.ts';
import type { Resident } from './resident.ts';

/** Keeps any number of invitations under the daily limit. */
const BETWEEN_INVITATIONS = 5 * HOUR;
/** How long before the first joining everyone must exist. */
export const LEAD = 5 * DAY;

export interface Scene {
  at: Time;
  play(): Promise<unknown>;
}

/** Has the actor accept an invitation and the resident confirm it. */
export async function admit(cast: Cast, resident: Resident, actor: Actor, invitation: string): Promise<void> {
  await actor.client.link.connect();
  const { id } = await join(actor.client, invitation, { name: actor.name, factors: ['pin'] });
  const phone = resident.current;
  await actor.client.settle();
  while (!(await phone.client.settle()));
  if (!phone.offers().some(({ acceptance }) => acceptance === id)) await cast.settle();
  await phone.admit(id);
}

export function joinings(cast: Cast, resident: Resident, members: { actor: Actor; at: Time }[]): Scene[] {
  let invitedAt = Infinity;
  return [...members]
    .reverse()
    .sort((a, b) => b.at - a.at)
    .map(({ actor, at }): Scene[] => {
      let invitation = '';
      invitedAt = Math.min(at - DAY - HOUR, invitedAt - BETWEEN_INVITATIONS);
      return [
        { at: invitedAt, play: async () => (invitation = await resident.original.invite()) },
        { at, play: () => admit(cast, resident, actor, invitation) },
      ];
    })
    .reverse()
    .flat();
}

/** Plays scenes in the order of their times. Nobody catches up in between, unless a scene has them do so. */
export async function playScenes(scenes: Scene[], setClock: (time: Time) => void): Promise<void> {
  for (const scene of [...scenes].sort((a, b) => a.at - b.at)) {
    setClock(scene.at);
    await scene.play();
  }
}
