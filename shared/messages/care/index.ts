import { LOCALES, type Language } from '../languages.ts';
import { createTranslator, type Values } from '../translator.ts';
import { account } from './account-en.ts';
import { account as cuenta } from './account-es.ts';
import { en as log } from './en.ts';
import { es as registro } from './es.ts';
import { mail } from './mail-en.ts';
import { mail as correo } from './mail-es.ts';
import { record } from './record-en.ts';
import { record as historial } from './record-es.ts';
import { tablet } from './tablet-en.ts';
import { tablet as tableta } from './tablet-es.ts';

const en = { ...log, ...mail, ...record, ...tablet, ...account };

export type CareKey = keyof typeof en;

/** The care log's wording in one language. It is passed around, since one relay writes to readers of several. */
export interface CareWords {
  locale: string;
  say(key: CareKey, values?: Values): string;
}

export const CARE_CATALOGUES: Record<Language, Record<CareKey, string>> = {
  en,
  es: { ...registro, ...correo, ...historial, ...tableta, ...cuenta },
};

const wordsIn = (language: Language): CareWords => ({
  locale: LOCALES[language],
  say: createTranslator(LOCALES[language], CARE_CATALOGUES[language]),
});

const WORDS: Record<Language, CareWords> = { en: wordsIn('en'), es: wordsIn('es') };

export const careWords = (language: Language): CareWords => WORDS[language];
