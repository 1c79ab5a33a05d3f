/** The name that an owner leaves with support, by which it can find their circle. */
import type { Owner } from '../client/owner.ts';
import type { PhoneAccount } from './account.ts';
import type { DeviceClient } from './device-client.ts';
import { tellDesk } from './recovery.ts';

export function isSupportCardWaiting(account: PhoneAccount): boolean {
  const { supportCard: card } = account.self.choices;
  const isSent = card && account.current?.state.done[`card ${card.issuer}`] !== undefined;
  return card !== null && !isSent && account.devicesOf(null, 'confirmed').length === 0;
}

export async function leaveSupportCard(
  account: PhoneAccount,
  device: DeviceClient,
  { circle, replica }: Owner,
): Promise<void> {
  const { name, choices } = account.self;
  const { supportCard: card } = choices;
  const to = account.devicesOf(null, 'confirmed');
  for (const { key } of account.self.issuers) {
    // A thief who removes everyone must not take the name away too. Support asks the relay who votes by then.
    if (card?.issuer === key && to.length === 0) continue;
    const ticket = card?.issuer === key ? { relay: device.client.relay, circle, to } : null;
    const memo = {
      kind: 'card',
      name: ticket ? name : '-',
      detail: ticket ? (card?.detail ?? '') : '',
      ticket,
    } as const;
    if (ticket || device.state.done[`card ${key}`])
      await device.whenChanged(`card ${key}`, [memo, replica.notes.givenAgainAt], () =>
        tellDesk(device, key, memo),
      );
  }
}
