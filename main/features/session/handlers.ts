import { StewardError } from '../../../shared/errors.ts';
import { fingerprint } from '../../../shared/identity/codes.ts';
import { handlersFor } from '../../core/actions/handlers.ts';
import { findRelay } from '../../core/relay/choice.ts';
import type { StaffSession } from '../staff/session.ts';
import { chooseLanguage, settleLanguage } from './language.ts';

/** During set-up, or with the screens open. In an organisation, only for an administrator. */
function requireOwner(session: StaffSession): void {
  session.require('first-run', 'open');
  if (session.staffStation && session.staffStation.worker?.role !== 'administrator')
    throw new StewardError('not-allowed');
}

export const sessionHandlers = handlersFor<StaffSession>()({
  async 'session.status'(session) {
    const language = await settleLanguage(session);
    const { phase, kind, platform, practice, station } = session;
    return {
      phase,
      kind,
      language,
      practice: practice !== null,
      standIn: platform.standIn,
      version: platform.version,
      names: phase === 'open' && station ? station.names() : null,
      role: session.staffStation?.worker?.role ?? null,
    };
  },
  'language.set': (session, { language }) => chooseLanguage(session, language),
  'session.hide': (session) => session.hide(),
  /** At a locked screen anyone could do it, so there it is for practice and caregivers only. */
  'session.signOut'(session) {
    if (session.kind === 'organisation' && !session.practice) session.require('open');
    return session.signOut();
  },

  async 'setup.checkRelay'(session, input) {
    requireOwner(session);
    if (session.practice) throw new StewardError('not-allowed');
    const { url, key } = await findRelay(input.url);
    return { url, fingerprint: fingerprint(key) };
  },

  'display.get': ({ platform }) => platform.display(),
  /** Before there is a workspace too, since assistive software may need it to get through set-up. */
  'display.set'(session, { protect }) {
    session.require('first-run', 'open');
    // Practice and a relative's visit need no sign-in, and an organisation's open screen no PIN.
    if (session.practice || (session.phase === 'open' && session.kind !== 'caregiver'))
      throw new StewardError('not-allowed');
    session.platform.protectDisplay(protect);
  },

  'page.print'(session) {
    session.require('open');
    session.platform.print();
  },

  'clipboard.write'(session, { text }) {
    session.require('first-run', 'open');
    session.platform.copy(text);
  },
});
