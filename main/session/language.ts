/** Whose language the window speaks: a worker's own while their screens are open, and otherwise the computer's. */
import type { Language } from '../../shared/messages/languages.ts';
import { StaffStation } from '../staff/station.ts';
import { putSetting, setting } from '../workspace/settings.ts';
import type { ConsoleSession } from './desk.ts';

/** A decoy speaks the worker's language too, or the change would give it away. */
function atWork({ station, practice }: ConsoleSession): { station: StaffStation; id: string } | null {
  return station instanceof StaffStation && station.worker && !practice
    ? { station, id: station.worker.id }
    : null;
}

export async function settleLanguage(desk: ConsoleSession): Promise<Language> {
  const own = atWork(desk);
  const language =
    (own && setting(own.station.workspace.vault.db, 'languages')[own.id]) ?? desk.platform.language();
  await desk.platform.speak(language);
  return language;
}

export async function chooseLanguage(desk: ConsoleSession, language: Language): Promise<void> {
  const own = atWork(desk);
  if (own) {
    const { vault } = own.station.workspace;
    vault.transaction(() =>
      putSetting(vault.db, 'languages', { ...setting(vault.db, 'languages'), [own.id]: language }),
    );
  } else desk.platform.setLanguage(language);
  await settleLanguage(desk);
}
