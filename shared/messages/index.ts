import { en } from './en/index.ts';
import { createTranslator, type Values, type ValuesFor } from './translator.ts';

export type MessageKey = keyof typeof en;

/** What a second language must supply: every key that English has. */
export type Catalogue = Readonly<Record<MessageKey, string>>;

export const LOCALE = 'en-GB';

const translate = createTranslator(LOCALE, en satisfies Catalogue);

export function t<Key extends MessageKey>(key: Key, ...values: ValuesFor<(typeof en)[Key]>): string;
export function t(key: MessageKey, values?: Values): string {
  return translate(key, values);
}
