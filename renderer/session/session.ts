import { create } from 'zustand';
import { errorCode } from '../../shared/errors.ts';
import { locale, speak } from '../../shared/messages/index.ts';
import type { Language } from '../../shared/messages/languages.ts';
import type { SessionView, WorkView } from '../../shared/session/views.ts';
import { clearToasts } from '../../ui/design/Toasts.tsx';
import { toFault } from '../../ui/design/useTask.ts';
import { refresh } from '../../ui/design/watch.ts';
import { call } from '../app/bridge.ts';
import { resetNavigation } from '../app/navigation.ts';

interface SessionState {
  /** Null between one phase and the next, when nothing is shown. */
  session: SessionView | null;
  /** Goes up whenever everything on screen must be forgotten. */
  epoch: number;
  problem: string | null;
  /** Lets the sign-in screen say why it has appeared. */
  pinBlocked: boolean;
  work: WorkView | null;
}

export const useSession = create<SessionState>(() => ({
  session: null,
  epoch: 0,
  problem: null,
  pinBlocked: false,
  work: null,
}));

function forget(): number {
  const epoch = useSession.getState().epoch + 1;
  useSession.setState({ session: null, problem: null, epoch });
  resetNavigation();
  return epoch;
}

async function inItsLanguage(session: SessionView): Promise<SessionView> {
  await speak(session.language);
  document.documentElement.lang = locale();
  return session;
}

/** Everything is drawn again where it stands, so nothing typed is lost. */
export async function chooseLanguage(language: Language): Promise<void> {
  const { epoch, session } = useSession.getState();
  await call('language.set', { language });
  if (!session || useSession.getState().epoch !== epoch) return;
  const next = await inItsLanguage({ ...session, language });
  if (useSession.getState().epoch === epoch) useSession.setState({ session: next });
  refresh();
}

export async function reloadSession(): Promise<void> {
  const epoch = forget();
  const next = await call('session.status', {})
    .then(inItsLanguage)
    .then(
      (session) => ({ session, ...(session.phase === 'open' && { pinBlocked: false }) }),
      (error: unknown) => ({ problem: toFault(error).message }),
    );
  if (useSession.getState().epoch !== epoch) return;
  // Work that ended behind the blank screen may have named somebody.
  clearToasts();
  useSession.setState(next);
}

/** Set-up and the ways in show nobody's case, and what has been typed there stays. */
function hideIfOpen(): void {
  const { session } = useSession.getState();
  if (!session || session.phase === 'open') void hide();
}

export function followSession(): void {
  window.steward.onChange((change) => {
    if (change === 'session') void reloadSession();
    else if (change === 'data') refresh();
    else if (change === 'hide') hideIfOpen();
    else useSession.setState({ work: change.work });
  });
  void reloadSession();
}

/** Clears the screen first, without waiting for main, which may be busy. */
export async function hide(): Promise<void> {
  const epoch = forget();
  try {
    await call('session.hide', {});
    if (useSession.getState().epoch === epoch) await reloadSession();
  } catch (error) {
    // Reloading could put the names back in front of whoever they were hidden from.
    if (useSession.getState().epoch === epoch) useSession.setState({ problem: toFault(error).message });
  }
}

/** Wraps a call that checks the PIN. */
export async function withPin<T>(attempt: Promise<T>): Promise<T> {
  try {
    return await attempt;
  } catch (error) {
    if (errorCode(error) === 'pin-blocked') useSession.setState({ pinBlocked: true });
    throw error;
  }
}

/** Only to leave out what main would refuse. */
export const useIsAdministrator = (): boolean =>
  useSession(({ session }) => session?.role === 'administrator');
