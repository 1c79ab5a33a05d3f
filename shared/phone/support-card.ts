/** The name that an owner leaves with support, by which it can find their circle. */
import type { Owner } from '../client/owner.ts';
import type { Inside } from './inside.ts';
import type { Life } from './life.ts';
import { tellDesk } from './recovery.ts';

export function isSupportCardWaiting(inside: Inside): boolean {
  const { supportCard: card } = inside.self.choices;
  const isSent = card && inside.current?.state.done[`card ${card.issuer}`] !== undefined;
  return card !== null && !isSent && inside.devicesOf(null, 'confirmed').length === 0;
}

export async function leaveSupportCard(
  inside: Inside,
  life: Life,
  { circle, replica }: Owner,
): Promise<void> {
  const { name, choices } = inside.self;
  const { supportCard: card } = choices;
  const to = inside.devicesOf(null, 'confirmed');
  for (const { key } of inside.self.issuers) {
    // A thief who removes everyone must not take the name away too. Support asks the relay who votes by then.
    if (card?.issuer === key && to.length === 0) continue;
    const ticket = card?.issuer === key ? { relay: life.client.relay, circle, to } : null;
    const memo = {
      kind: 'card',
      name: ticket ? name : '-',
      detail: ticket ? (card?.detail ?? '') : '',
      ticket,
    } as const;
    if (ticket || life.state.done[`card ${key}`])
      await life.whenChanged(`card ${key}`, [memo, replica.notes.givenAgainAt], () =>
        tellDesk(life, key, memo),
      );
  }
}
