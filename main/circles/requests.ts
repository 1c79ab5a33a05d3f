import { expiresAt, objectionEndsAt } from '../../shared/circle/deadlines.ts';
import { mayObject, needsOwning, ownedBy, vouchCounts } from '../../shared/circle/recovery.ts';
import type { Circle, Request } from '../../shared/circle/state.ts';
import { standingOf, weightOf } from '../../shared/circle/weights.ts';
import { suppose } from '../../shared/client/member.ts';
import { readRequestCode, requestCode } from '../../shared/identity/codes.ts';
import type { RequestView } from '../../shared/ipc/views.ts';
import type { Content } from '../../shared/statement/schema.ts';
import { savedSignings } from './deliveries.ts';
import { who, type Place } from './place.ts';

/** @throws `request-code-format`. */
export function requestWithCode({ circle, informed }: Place, typed: string): Request | undefined {
  const code = readRequestCode(typed);
  const waiting = informed ? [...(circle?.requests.values() ?? [])] : [];
  return waiting.find(({ id, phone }) => requestCode(id, phone.address.key) === code);
}

export function vouchFor(
  { id, phone }: Request,
  how: 'in-person' | 'separate-channel',
): Content<'vouch'> & { how: typeof how } {
  return { kind: 'vouch', request: id, key: phone.address.key, how };
}

function effectOf({ workspace }: Place, circle: Circle, request: Request): RequestView['effect'] {
  const after = suppose(workspace.client, circle.id, vouchFor(request, 'in-person'));
  if (after.outcome !== 'counted') return 'does-not-count';
  if (after.circle?.restorations.some(({ id }) => id === request.id)) return 'restores';
  return needsOwning(circle) && ownedBy(circle, request) === null
    ? 'needs-phrase-or-support'
    : 'needs-more-vouches';
}

/** It never holds the code: the worker must read that from the phone of the person in front of them. */
export function requestView(place: Place, circle: Circle, request: Request): RequestView {
  const { seat, world, now, workspace } = place;
  const { id, attestation } = request;
  const saved = savedSignings(place).map(({ statement }) => statement.body);
  const until = objectionEndsAt(request);
  const canObject =
    seat !== undefined &&
    mayObject(circle, { seat, standing: standingOf(world, seat, now) }) &&
    !saved.some(({ kind }) => kind === 'object');
  return {
    id,
    newPhone: !request.samePhone,
    since: request.time,
    expires: expiresAt(request),
    owned: ownedBy(circle, request),
    attestation: attestation && until !== null ? { since: attestation.time, until, canObject } : null,
    vouches: [...request.vouches].map(([member, vouch]) => ({
      ...who(place, member),
      weight: weightOf(vouch.standing),
      remote: vouch.remote,
      counts: vouchCounts(circle, request, vouch),
    })),
    effect: effectOf(place, circle, request),
    approved:
      request.vouches.has(workspace.organisation.id) ||
      saved.some((body) => body.kind === 'vouch' && body.request === id),
  };
}
