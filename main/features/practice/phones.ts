import { RECONNECTING_AFTER, REQUEST_LIFE } from '../../../shared/circles/limits.ts';
import { openLockout } from '../../../shared/circles/signals.ts';
import { members } from '../../../shared/circles/weights.ts';
import type { Owner } from '../../../shared/client/owner.ts';
import type { Resident } from '../../../shared/drill/resident.ts';
import { inFours } from '../../../shared/identity/codes.ts';
import type { PhoneView } from '../../../shared/practice/views.ts';
import { within } from '../../../shared/time.ts';

const NEW_PHONES_SHOWN = 2;

/** From the phone's own copy alone, which is why a flagged phone looks like any other. */
function phoneView(resident: Resident, phone: Owner): PhoneView {
  const { address, link, clock } = phone.client;
  const { world, circle, signals } = phone.replica.truth;
  const asked = resident.codes.get(phone);
  const request = asked && phone.replica.get(asked.request);
  const waits =
    request &&
    within(request.time, REQUEST_LIFE, clock()) &&
    !circle?.restorations.some(({ id }) => id === request.id);
  const online = link.isOpen || (link.quietAt !== null && within(link.quietAt, RECONNECTING_AFTER, clock()));

  let screen: PhoneView['screen'] = 'reconnecting';
  if (waits) screen = 'waiting';
  else if (online && circle?.phone.address.key === address.key)
    screen = openLockout(circle, signals) ? 'locked-out' : 'normal';
  return {
    id: address.key,
    person: { id: resident.id, name: resident.name },
    which: phone === resident.original ? 'original' : 'new',
    screen,
    code: waits ? inFours(asked.code) : null,
    members:
      screen === 'normal' && circle ? members(circle).map(({ member }) => world.names.get(member) ?? '') : [],
  };
}

export function phonesOf(resident: Resident): PhoneView[] {
  const shown = [resident.original, ...resident.phones.slice(1).slice(-NEW_PHONES_SHOWN)];
  return shown.map((phone) => phoneView(resident, phone));
}
