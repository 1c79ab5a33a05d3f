/** Support: the last way back for someone who has lost their phone, their phrase and their circle's address. */
import { OBJECTION_WINDOW, REQUEST_LIFE } from '../../../shared/circles/limits.ts';
import { ticketToken } from '../../../shared/client/tokens.ts';
import { StewardError } from '../../../shared/errors.ts';
import { readRequestCode } from '../../../shared/identity/codes.ts';
import { supportCode } from '../../../shared/issuer/memos.ts';
import type { SupportCaseView } from '../../../shared/issuer/views.ts';
import { lapse, within, type Time } from '../../../shared/time.ts';
import { handlersFor } from '../../core/actions/handlers.ts';
import { pretenceOf, pretend } from '../duress/pretence.ts';
import { cardsNamed, deleteFile, fileOf, filesOf, putFile, type Files } from './files.ts';
import { deskOf, isOnRelay, type IssuerShift } from './services.ts';

function progress(
  { check, request, attestation, restored }: Files['support'],
  now: Time,
): Pick<SupportCaseView, 'state' | 'until'> {
  if (restored) return { state: 'restored', until: null };
  if (request && !within(request.time, REQUEST_LIFE, now)) return { state: 'lapsed', until: null };
  if (!request || !attestation) return { state: check ? 'checked' : 'new', until: null };
  if (attestation.objected) return { state: 'objected', until: null };
  const until = lapse(attestation.time, OBJECTION_WINDOW);
  return now < until
    ? { state: 'waiting', until }
    : { state: 'held', until: lapse(request.time, REQUEST_LIFE) };
}

function caseOf({ services }: IssuerShift, phone: string): Files['support'] {
  const file = fileOf(services.vault.db, 'support', phone);
  if (!file) throw new StewardError('not-found');
  return file;
}

export const supportHandlers = handlersFor<IssuerShift>()({
  'support.list': (shift) => {
    const { gone } = pretenceOf(shift);
    return filesOf(shift.services.vault.db, 'support')
      .filter(({ id }) => !gone.includes(id))
      .map((file) => {
        const { id: phone, name, contact, since, check } = file;
        return { phone, name, contact, since, check, ...progress(file, shift.services.client.time.now()) };
      });
  },

  'support.find': ({ services }, { name }) =>
    cardsNamed(services.vault.db, name).map(({ id: key, name, detail, since }) => ({
      key,
      name,
      detail,
      since,
    })),

  /** Records the check, and gives the phone the way to its circle. The 48 hours begin once it has asked there. */
  async 'support.attest'(shift, { phone, code, way, check: kind, note }) {
    const { services, worker } = shift;
    const { vault, audit, client } = services;
    if (readRequestCode(code) !== supportCode(phone)) throw new StewardError('support-code-unknown');
    const given = 'card' in way ? fileOf(vault.db, 'card', way.card)?.ticket : ticketToken.read(way.ticket);
    if (!given) throw new StewardError('not-found');
    if (given.relay.key !== client.relay.key) throw new StewardError('invitation-other-relay');
    if (isOnRelay(shift) === false) throw new StewardError('issuer-not-on-relay');
    const ticket = 'card' in way ? await deskOf(shift).withPresentVoters(given) : given;
    const file = caseOf(shift, phone);
    const now = services.now();
    if (['waiting', 'held', 'restored'].includes(progress(file, now).state))
      throw new StewardError('no-longer-possible');

    // A request that would run out within the 48 hours has to be made afresh.
    const lasts =
      file.request &&
      file.ticket?.circle === ticket.circle &&
      within(file.request.time, REQUEST_LIFE - OBJECTION_WINDOW, now + 1000);
    const check = { kind, note: note.trim(), by: worker.name, at: now };
    // The desk writes only to its own relay, whatever address a ticket gives.
    const own = { ...ticket, relay: client.relay };
    vault.transaction(() => {
      const asking = lasts ? {} : { request: null, unsent: { kind: 'ticket' as const, ticket: own } };
      putFile(vault.db, 'support', { ...file, check, ticket: own, attestation: null, ...asking });
      audit.append({
        action: 'support.checked',
        worker,
        person: null,
        details: { name: file.name, check: kind, note: check.note },
      });
    });
    await deskOf(shift).send();
  },

  'support.close'(shift, { phone }) {
    const { vault, audit } = shift.services;
    const { name } = caseOf(shift, phone);
    vault.transaction(() => {
      if (shift.duress) pretend(shift, { gone: [phone] });
      else deleteFile(vault.db, 'support', phone);
      audit.append({ action: 'support.closed', worker: shift.worker, person: null, details: { name } });
    });
  },
});
