export const LANGUAGES = ['en', 'es'] as const;
export type Language = (typeof LANGUAGES)[number];

/** For dates, numbers, lists and plurals. */
export const LOCALES: Record<Language, string> = { en: 'en-GB', es: 'es' };

/** Each in its own words, for someone who cannot read the other. */
export const LANGUAGE_NAMES: Record<Language, string> = { en: 'English', es: 'Español' };

/** The first of a system's or a browser's preferences that we have. */
export function bestLanguage(preferred: readonly (string | null)[]): Language {
  const known = preferred.map((tag) => LANGUAGES.find((one) => one === tag?.split(/[-_]/)[0]?.toLowerCase()));
  return known.find((one) => one !== undefined) ?? 'en';
}
