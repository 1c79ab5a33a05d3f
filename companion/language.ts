/** A page's language: what was chosen on this device, or else the browser's. */
import { useSyncExternalStore } from 'react';
import { StewardError } from '../shared/errors.ts';
import { language, locale, speak } from '../shared/messages/index.ts';
import { bestLanguage, type Language } from '../shared/messages/languages.ts';
import { refresh } from '../ui/design/watch.ts';
import { stored } from './browser.ts';

const KEY = 'steward-language';
const listeners = new Set<() => void>();

export const wantedLanguage = (): Language =>
  bestLanguage([stored(() => localStorage.getItem(KEY)) ?? null, ...navigator.languages]);

async function show(next: Language): Promise<void> {
  await speak(next).catch(() => {
    throw new StewardError('relay-unreachable');
  });
  document.documentElement.lang = locale();
  for (const listener of listeners) listener();
  refresh();
}

/** With no signal and no stored catalogue, the page starts in English. */
export const startLanguage = (): Promise<void> => show(wantedLanguage()).catch(() => undefined);

export async function chooseLanguage(next: Language): Promise<void> {
  await show(next);
  stored(() => localStorage.setItem(KEY, next));
}

export function onLanguage(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

/** For the top of a page, which draws everything again when it changes. */
export const useLanguage = (): Language => useSyncExternalStore(onLanguage, language);
