/** Whose language the window speaks: a worker's own while their screens are open, and otherwise the computer's. */
import type { Language } from '../../../shared/messages/languages.ts';
import { putSetting, setting, type Setting } from '../../core/vault/settings.ts';
import type { StaffSession } from '../staff/session.ts';
import type { StaffStation } from '../staff/station.ts';

/** By worker. */
const WORKER_LANGUAGES: Setting<Partial<Record<string, Language>>> = { name: 'languages', initially: {} };

/** A decoy speaks the worker's language too, or the change would give it away. */
function atWork({
  staffStation: station,
  practice,
}: StaffSession): { station: StaffStation; id: string } | null {
  return station?.worker && !practice ? { station, id: station.worker.id } : null;
}

export async function settleLanguage(session: StaffSession): Promise<Language> {
  const own = atWork(session);
  const language =
    (own && setting(own.station.workspace.services.vault.db, WORKER_LANGUAGES)[own.id]) ??
    session.platform.language();
  await session.platform.speak(language);
  return language;
}

export async function chooseLanguage(session: StaffSession, language: Language): Promise<void> {
  const own = atWork(session);
  if (own) {
    const { vault } = own.station.workspace.services;
    vault.transaction(() =>
      putSetting(vault.db, WORKER_LANGUAGES, { ...setting(vault.db, WORKER_LANGUAGES), [own.id]: language }),
    );
  } else session.platform.setLanguage(language);
  await settleLanguage(session);
}
