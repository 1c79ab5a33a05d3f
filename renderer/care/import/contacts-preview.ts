import type { Contact } from '../../../shared/care/settings.ts';
import { contactsOf, type AddressBook, type FoundContact } from '../../../shared/import/contacts.ts';
import type { ColumnRole } from '../../../shared/import/headings.ts';
import { part, type Job } from '../../../shared/import/job.ts';
import type { Region } from '../../../shared/import/numbers.ts';
import { cardsOf } from '../../../shared/import/sheet.ts';
import { contactTwins } from '../../../shared/import/twins.ts';
import { t } from '../../../shared/messages/index.ts';
import { listingOf, type Candidate, type Listing } from './listing.ts';

export function* previewContacts(
  book: AddressBook,
  roles: ColumnRole[],
  region: Region,
  existing: Contact[],
): Job<{ contacts: FoundContact[]; listing: Listing }> {
  const cards = book.kind === 'vcard' ? book.cards : yield* part(0, 0.1, cardsOf(book.sheet, roles));
  const { contacts, skipped } = yield* part(0.1, 0.85, contactsOf(cards, region));
  const twins = yield* part(0.85, 0.9, contactTwins(contacts, existing, region));

  function describe({ entry, name, relation, phones, notes }: FoundContact): Candidate {
    const twin = twins.get(entry);
    return {
      entry,
      title: name,
      notes: [...(phones.length > 1 ? [t('import.calls')] : []), ...notes.map(({ reason }) => reason)],
      hint: [relation, ...phones.map(({ shown }) => shown)].filter(Boolean).join(' · '),
      twin: twin ? t(`import.twin.${twin.where}`, { name: twin.name }) : null,
    };
  }
  return { contacts, listing: yield* part(0.9, 1, listingOf(contacts, describe, skipped)) };
}
