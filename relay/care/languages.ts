/** The language of each person's mail. A reader is known by address, and a caregiver by key, so neither can set the other's. */
import type { Language } from '../../shared/messages/languages.ts';
import type { Care } from './care.ts';
import type { OpenedCareLog } from './logs.ts';

export async function setLanguage(
  { store, sealer }: Care,
  person: string,
  language: Language,
): Promise<void> {
  await store
    .insertInto('care_languages')
    .values({ who: sealer.blind('language', person), language })
    .onConflict((conflict) => conflict.column('who').doUpdateSet({ language }))
    .execute();
}

/**
 * Until someone has chosen, they get the tablet's language and English both. A caregiver sets the first, and must not
 * be able to hide a change in a language that family cannot read.
 */
export async function languagesOf(
  { care, store, log: { state } }: OpenedCareLog,
  address: string,
): Promise<Language[]> {
  const isReader = [...state.readers.values()].some(({ email }) => email === address);
  const caregiver = isReader
    ? undefined
    : [...state.caregivers].find(([, { email }]) => email === address)?.[0];
  const chosen = await store
    .selectFrom('care_languages')
    .select('language')
    .where('who', '=', care.sealer.blind('language', caregiver ?? address))
    .executeTakeFirst();
  return chosen ? [chosen.language] : [...new Set([state.settings['person.language'], 'en' as const])];
}
