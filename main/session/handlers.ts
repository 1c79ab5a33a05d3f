import { StewardError } from '../../shared/errors.ts';
import { fingerprint } from '../../shared/identity/codes.ts';
import { handlersFor } from '../ipc/routes.ts';
import { findRelay } from '../organisation/relay-choice.ts';
import type { Platform } from '../platform.ts';
import { StaffStation } from '../staff/station.ts';
import type { ConsoleSession } from './desk.ts';
import { chooseLanguage, settleLanguage } from './language.ts';

/** @throws `stand-in-not-accepted`. */
export function requireRuntime({ standIn }: Platform, acceptStandIn: boolean): void {
  if (standIn && !acceptStandIn) throw new StewardError('stand-in-not-accepted');
}

/** During set-up, or with the screens open. In an organisation, only for an administrator. */
function requireOwner(desk: ConsoleSession): void {
  desk.require('first-run', 'open');
  if (desk.station instanceof StaffStation && desk.station.worker?.role !== 'administrator')
    throw new StewardError('not-allowed');
}

export const deskHandlers = handlersFor<ConsoleSession>()({
  async 'session.status'(desk) {
    const language = await settleLanguage(desk);
    const { phase, kind, platform, practice, station } = desk;
    return {
      phase,
      kind,
      language,
      practice: practice !== null,
      standIn: platform.standIn,
      version: platform.version,
      names: phase === 'open' && station ? station.names() : null,
      role: station instanceof StaffStation ? (station.worker?.role ?? null) : null,
    };
  },
  'language.set': (desk, { language }) => chooseLanguage(desk, language),
  'session.hide': (desk) => desk.hide(),
  /** At a locked screen anyone could do it, so there it is for practice and caregivers only. */
  'session.signOut'(desk) {
    if (desk.kind === 'organisation' && !desk.practice) desk.require('open');
    return desk.signOut();
  },

  async 'setup.checkRelay'(desk, input) {
    requireOwner(desk);
    if (desk.practice) throw new StewardError('not-allowed');
    const { url, key } = await findRelay(input.url);
    return { url, fingerprint: fingerprint(key) };
  },

  'display.get': ({ platform }) => platform.display(),
  /** Before there is a workspace too, since assistive software may need it to get through set-up. */
  'display.set'(desk, { protect }) {
    desk.require('first-run', 'open');
    // Practice and a relative's visit need no sign-in, and an organisation's open screen no PIN.
    if (desk.practice || (desk.phase === 'open' && desk.kind !== 'caregiver'))
      throw new StewardError('not-allowed');
    desk.platform.protectDisplay(protect);
  },

  'page.print'(desk) {
    desk.require('open');
    desk.platform.print();
  },

  'clipboard.write'(desk, { text }) {
    desk.require('first-run', 'open');
    desk.platform.copy(text);
  },
});
