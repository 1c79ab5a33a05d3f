/** From an address book, in vCard, CSV or a workbook, to people who can be called. */
import { MAX_NUMBERS } from '../care/settings.ts';
import { CARE_LIMITS } from '../care/values.ts';
import { decodeFile } from './decode.ts';
import { each, part, type Job } from './job.ts';
import { readNumbers, type LabelledNumber, type PhoneNumber, type Region } from './numbers.ts';
import { firstMatch } from './pieces.ts';
import { ImportError, plain, remark, type Finding, type Remark } from './problems.ts';
import { CONTACT_LIST, type Sheet } from './sheet.ts';
import { tableInText, tableInWorkbook, type RowFlaw, type Unpacked } from './table.ts';
import { readVcards } from './vcard.ts';

/** A card or a row, before anything in it is checked. */
export interface RawContact {
  name: string;
  relation: string;
  numbers: LabelledNumber[];
  /** What looks like a number, in a column that is not used. */
  unused?: string[];
  fault: 'unfinished' | 'extra-cells' | 'two-names' | 'in-quotes' | RowFlaw | null;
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
export function* openAddressBook(file: Unpacked): Job<AddressBook> {
  if (Array.isArray(file)) return { kind: 'sheet', sheet: yield* tableInWorkbook(file, CONTACT_LIST) };
  const text = yield* part(0, 0.2, decodeFile(file));
  const begin = yield* part(0.2, 0.25, firstMatch(text, /^[ \t]*BEGIN: ?(VCARD|VCALENDAR)[ \t]*$/im));
  const kind = begin?.[1]?.toUpperCase();
  if (kind === 'VCALENDAR') throw new ImportError('is-calendar');
  if (kind) return { kind: 'vcard', cards: yield* part(0.25, 1, readVcards(text)) };
  return { kind: 'sheet', sheet: yield* part(0.25, 1, tableInText(text, CONTACT_LIST)) };
}

/** Each card ends up in one list or the other. */
export function* contactsOf(
  cards: RawContact[],
  region: Region | null,
): Job<{ contacts: FoundContact[]; skipped: Remark[] }> {
  const contacts: FoundContact[] = [];
  const skipped: Remark[] = [];
  yield* each(cards, (card, place) => {
    const entry = place + 1;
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
      if (name !== plain(card.name, 2 * CARE_LIMITS.name)) findings.push({ code: 'shortened' });
      const notes = [...findings, ...spare].map((one) => remark(entry, name, one));
      contacts.push({ entry, name, relation: plain(card.relation, CARE_LIMITS.name), phones, notes });
    }
  });
  return { contacts, skipped };
}
