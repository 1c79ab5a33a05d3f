import type { Circle, Request } from '../../../shared/circles/state.ts';
import { requestWithCode, vouchFor } from '../../../shared/client/member-options.ts';
import { ticketFor } from '../../../shared/client/member.ts';
import { ticketToken } from '../../../shared/client/tokens.ts';
import { StewardError } from '../../../shared/errors.ts';
import { phoneLink } from '../../../shared/phone/link.ts';
import { qrCode } from '../../../shared/qr.ts';
import { isLoopback } from '../../../shared/relay/network.ts';
import { handlersFor } from '../../core/actions/handlers.ts';
import { placeOf, type Place } from './place.ts';
import { signOrPropose } from './propose.ts';
import { requestView } from './requests.ts';
import type { CircleShift } from './services.ts';
import { signAs } from './signing.ts';

/** @throws `request-code-format` or `request-code-unknown`, which is logged. */
function find(
  { services, worker }: CircleShift,
  person: string,
  code: string,
): { place: Place; circle: Circle; request: Request } {
  const place = placeOf(services, person);
  const waiting = place.informed ? place.circle?.requests.values() : undefined;
  const request = requestWithCode(waiting ?? [], code);
  if (request && place.circle) return { place, circle: place.circle, request };
  services.audit.append({ action: 'recovery.code-refused', worker, person: place.person, details: {} });
  throw new StewardError('request-code-unknown');
}

export const recoveryHandlers = handlersFor<CircleShift>()({
  async 'people.page.get'({ services }) {
    const url = phoneLink(services.client.relay.url);
    return { url, qr: await qrCode(url), localOnly: isLoopback(url) };
  },

  async 'recovery.start'({ services, worker }, { person }) {
    const place = placeOf(services, person);
    if (!place.informed || place.circle?.level === 'rotating') throw new StewardError('no-longer-possible');
    services.audit.append({ action: 'recovery.started', worker, person: place.person, details: {} });
    const text = ticketToken.write(ticketFor(services.client, person));
    return {
      text,
      qr: await qrCode(phoneLink(services.client.relay.url, text)),
      localOnly: isLoopback(services.client.relay.url),
    };
  },

  'recovery.find'(shift, { person, code }) {
    const { place, circle, request } = find(shift, person, code);
    return requestView(place, circle, request);
  },

  'recovery.approve': (shift, { person, code, how }) =>
    signOrPropose(shift, person, vouchFor(find(shift, person, code).request, how)),

  'recovery.object'(shift, { person, request }) {
    const attestation = placeOf(shift.services, person).circle?.requests.get(request)?.attestation;
    if (!attestation) throw new StewardError('no-longer-possible');
    return signAs(shift, person, { kind: 'object', attestation: attestation.id });
  },
});
