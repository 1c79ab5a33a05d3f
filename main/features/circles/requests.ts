import type { Circle, Request } from '../../../shared/circles/state.ts';
import type { RequestView } from '../../../shared/circles/views.ts';
import { requestOptions } from '../../../shared/client/member-options.ts';
import { who, type Place } from './place.ts';

/** It never holds the code: the worker must read that from the phone of the person in front of them. */
export function requestView(place: Place, circle: Circle, request: Request): RequestView {
  const options = requestOptions(place.sight, circle, request);
  return {
    ...options,
    id: request.id,
    newPhone: !request.samePhone,
    since: request.time,
    vouches: options.vouches.map(({ member, ...vouch }) => ({ ...who(place, member), ...vouch })),
  };
}
