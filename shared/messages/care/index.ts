import type { Language } from '../../care/settings.ts';
import { createTranslator, type Values } from '../translator.ts';
import { en as log } from './en.ts';
import { tablet } from './tablet-en.ts';

const en = { ...log, ...tablet };

export type CareKey = keyof typeof en;

/** The care log's wording in one language. It is passed around, since one relay writes to readers of several. */
export interface CareWords {
  locale: string;
  say(key: CareKey, values?: Values): string;
}

const WORDS: Record<Language, CareWords> = { en: { locale: 'en-GB', say: createTranslator('en-GB', en) } };

export const careWords = (language: Language): CareWords => WORDS[language];
