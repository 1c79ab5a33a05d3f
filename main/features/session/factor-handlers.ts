/** Making a second factor, for a worker or a caregiver. */
import { StewardError } from '../../../shared/errors.ts';
import { handlersFor } from '../../core/actions/handlers.ts';
import type { NewFactors } from '../../core/factors/new-factors.ts';
import { CareStation } from '../care/station.ts';
import type { StaffSession } from '../staff/session.ts';

/** During set-up or enrolment, or for a caregiver or a worker who is signed in. */
function newFactors(session: StaffSession): NewFactors {
  const isSignedIn = session.phase === 'open' && session.kind !== 'family';
  if (!isSignedIn && session.phase !== 'first-run' && !session.enrolling)
    throw new StewardError('not-allowed');
  return session.newFactors;
}

export const factorHandlers = handlersFor<StaffSession>()({
  'factor.beginTotp': (session) => newFactors(session).beginTotp(),
  'factor.finishTotp': (session, { code }) => newFactors(session).finishTotp(code, session.platform.clock()),
  'factor.makeCodes': (session) => newFactors(session).makeCodes(),
  'factor.finishKey': (session, { response }) => newFactors(session).finishKey(response),
  'factor.beginKey'(session, { authenticator }) {
    const { station } = session;
    const known = station instanceof CareStation ? station.workspace.factors.record.factors.keys : [];
    return newFactors(session).beginKey(
      authenticator,
      known.map(({ id }) => id),
    );
  },
});
