/** The words of one window or page, which one person reads at a time. */
import { en } from './en/index.ts';
import { LOCALES, type Language } from './languages.ts';
import { createTranslator, type Values, type ValuesFor } from './translator.ts';

export type MessageKey = keyof typeof en;

/** What a second language must supply: every key that English has. */
export type Catalogue = Readonly<Record<MessageKey, string>>;

export const LOCALE = LOCALES.en;

const english = { language: 'en' as Language, translate: createTranslator(LOCALE, en satisfies Catalogue) };
let spanish: typeof english | undefined;
let current = english;
let wanted = english.language;

export const language = (): Language => current.language;
export const locale = (): string => LOCALES[current.language];

/** Spanish is loaded when it is first wanted. Whoever calls this then draws the screen again. */
export async function speak(next: Language): Promise<void> {
  wanted = next;
  if (next === 'es')
    spanish ??= {
      language: next,
      translate: createTranslator(LOCALES.es, (await import('./spanish.ts')).catalogue),
    };
  current = (wanted === 'es' ? spanish : undefined) ?? english;
}

/** Never call it as a module loads: the language may change afterwards. */
export function t<Key extends MessageKey>(key: Key, ...values: ValuesFor<(typeof en)[Key]>): string;
export function t(key: MessageKey, values?: Values): string {
  return current.translate(key, values);
}

export const inEnglish = english.translate;
