import type { Circle, Request } from '../../shared/circles/state.ts';
import { ticketFor } from '../../shared/client/member.ts';
import { requestWithCode, vouchFor } from '../../shared/client/member-options.ts';
import { ticketToken } from '../../shared/client/tokens.ts';
import { StewardError } from '../../shared/errors.ts';
import { phoneLink } from '../../shared/phone/link.ts';
import { isLoopback } from '../../shared/relay/network.ts';
import { handlersFor, type Shift } from '../ipc/routes.ts';
import { qrCode } from '../../shared/qr.ts';
import { signOrPropose } from './countersigning.ts';
import { placeOf, type Place } from './place.ts';
import { requestView } from './requests.ts';
import { signAs } from './signing.ts';

/** @throws `request-code-format` or `request-code-unknown`, which is logged. */
function find(
  { workspace, worker }: Shift,
  person: string,
  code: string,
): { place: Place; circle: Circle; request: Request } {
  const place = placeOf(workspace, person);
  const waiting = place.informed ? place.circle?.requests.values() : undefined;
  const request = requestWithCode(waiting ?? [], code);
  if (request && place.circle) return { place, circle: place.circle, request };
  workspace.audit.append({ action: 'recovery.code-refused', worker, person: place.person, details: {} });
  throw new StewardError('request-code-unknown');
}

export const recoveryHandlers = handlersFor<Shift>()({
  async 'people.page.get'({ workspace }) {
    const url = phoneLink(workspace.client.relay.url);
    return { url, qr: await qrCode(url), localOnly: isLoopback(url) };
  },

  async 'recovery.start'({ workspace, worker }, { person }) {
    const place = placeOf(workspace, person);
    if (!place.informed || place.circle?.level === 'rotating') throw new StewardError('no-longer-possible');
    workspace.audit.append({ action: 'recovery.started', worker, person: place.person, details: {} });
    const text = ticketToken.write(ticketFor(workspace.client, person));
    return {
      text,
      qr: await qrCode(phoneLink(workspace.client.relay.url, text)),
      localOnly: isLoopback(workspace.client.relay.url),
    };
  },

  'recovery.find'(shift, { person, code }) {
    const { place, circle, request } = find(shift, person, code);
    return requestView(place, circle, request);
  },

  'recovery.approve': (shift, { person, code, how }) =>
    signOrPropose(shift, person, vouchFor(find(shift, person, code).request, how)),

  'recovery.object'(shift, { person, request }) {
    const attestation = placeOf(shift.workspace, person).circle?.requests.get(request)?.attestation;
    if (!attestation) throw new StewardError('no-longer-possible');
    return signAs(shift, person, { kind: 'object', attestation: attestation.id });
  },
});
