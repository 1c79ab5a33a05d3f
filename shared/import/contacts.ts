/** From an address book, in vCard or CSV, to people who can be called. */
import { MAX_NUMBERS } from '../care/settings.ts';
import { CARE_LIMITS } from '../care/values.ts';
import { decodeFile } from './decode.ts';
import { readNumbers, type LabelledNumber, type PhoneNumber, type Region } from './numbers.ts';
import { ImportError, plain, remark, type Finding, type Remark } from './problems.ts';
import { readSheet, type Sheet } from './sheet.ts';
import { readVcards } from './vcard.ts';

/** A card or a row, before anything in it is checked. */
export interface RawContact {
  name: string;
  relation: string;
  numbers: LabelledNumber[];
  /** What looks like a number, in a column that is not used. */
  unused?: string[];
  fault: 'unfinished' | 'extra-cells' | 'two-names' | 'in-quotes' | null;
}

export type AddressBook = { kind: 'vcard'; cards: RawContact[] } | { kind: 'sheet'; sheet: Sheet };

export interface FoundContact {
  entry: number;
  name: string;
  relation: string;
  phones: PhoneNumber[];
  /** What was left out of it, or changed. */
  notes: Remark[];
}

/** @throws `ImportError`. */
export function openAddressBook(bytes: Uint8Array): AddressBook {
  const text = decodeFile(bytes);
  const kind = /^[ \t]*BEGIN: ?(VCARD|VCALENDAR)[ \t]*$/im.exec(text)?.[1]?.toUpperCase();
  if (kind === 'VCALENDAR') throw new ImportError('is-calendar');
  return kind ? { kind: 'vcard', cards: readVcards(text) } : { kind: 'sheet', sheet: readSheet(text) };
}

/** Each card ends up in one list or the other. `before` is how many cards the file has ahead of these. */
export function contactsOf(
  cards: RawContact[],
  region: Region | null,
  before = 0,
): { contacts: FoundContact[]; skipped: Remark[] } {
  const [contacts, skipped]: [FoundContact[], Remark[]] = [[], []];
  for (const [place, card] of cards.entries()) {
    const entry = before + place + 1;
    const name = plain(card.name, CARE_LIMITS.name);
    const { phones, findings } = readNumbers(card.numbers, region);
    findings.push(...(card.unused ?? []).map((value): Finding => ({ code: 'unused-column', value })));
    if (card.fault) skipped.push(remark(entry, name, { code: card.fault }));
    else if (phones.length === 0)
      skipped.push(remark(entry, name, { code: 'no-number' }, ...findings.slice(0, 5)));
    else if (name === '') skipped.push(remark(entry, name, { code: 'no-name', value: phones[0]?.shown }));
    else {
      const spare = phones
        .splice(MAX_NUMBERS)
        .map(({ shown }): Finding => ({ code: 'spare-number', value: shown }));
      if (name !== plain(card.name)) findings.push({ code: 'shortened' });
      const notes = [...findings, ...spare].map((one) => remark(entry, name, one));
      contacts.push({ entry, name, relation: plain(card.relation, CARE_LIMITS.name), phones, notes });
    }
  }
  return { contacts, skipped };
}
