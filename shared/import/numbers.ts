import {
  getCountries,
  isSupportedCountry,
  parsePhoneNumberFromString,
  type CountryCode,
} from 'libphonenumber-js/min';
import { plain, type Finding, type Why } from './problems.ts';

export type Region = CountryCode;
export const REGIONS = getCountries();

export function readRegion(typed: string): Region | null {
  const code = typed.trim().toUpperCase().replace(/^UK$/, 'GB');
  return isSupportedCountry(code) ? code : null;
}

export interface PhoneNumber {
  e164: string;
  /** Spaced as people read it. */
  shown: string;
}

/** A cell or a `TEL`, with the words that say what kind of number it is. */
export interface LabelledNumber {
  text: string;
  label: string;
}

const FAX = /(?<![a-z])(?:tele|home|work|other)?fax(?![a-z])|facs[ií]mil|^f[:.] ?[+(\d]/i;
/** The tablet calls only the first number. */
const LIKELIEST = [/pref|primary|principal/i, /cell|celular|mobile?\b|iphone|m[oó]vil/i, /home|casa|fijo/i];
const UNLIKELY = /assistant|pager|callback|company|emergen/i;
const MAX_LISTED = 2000;

export function parseNumber(text: string, region: Region | null): (PhoneNumber & { doubts: Why[] }) | null {
  // Words may stand around a number, but not inside it, where O for 0 would dial somebody else.
  const bare = text
    .replace(/^[\p{L} .]+:|^\p{L}{3,}\.? /u, '')
    .replace(/\([\p{L} .]+\)$| \p{L}{3,}$/u, '')
    .trim();
  const number = parsePhoneNumberFromString(bare, { defaultCountry: region ?? undefined, extract: false });
  // Seven digits can be dialled within one Canadian town, but name nobody from anywhere else.
  if (!number || (number.countryCallingCode === '1' && number.nationalNumber.length !== 10)) return null;
  // Countries lengthen their numbers, so one that is written out in full is kept, with a warning.
  const isDoubtful = !number.isPossible();
  if (isDoubtful && !(bare.startsWith('+') && /^\+\d{11,15}$/.test(number.number))) return null;
  return {
    e164: number.number,
    shown: number.formatInternational({ formatExtension: (main) => main }),
    doubts: [...(isDoubtful ? ['odd-length' as const] : []), ...(number.ext ? ['extension' as const] : [])],
  };
}

function whyNot(text: string, region: Region | null): Finding['code'] {
  const isNational = /^[^+]*$/.test(text) && text.replace(/\D/g, '').length >= 6;
  return region === null && isNational ? 'needs-region' : 'not-a-number';
}

function rankOf({ label }: LabelledNumber): number {
  const place = LIKELIEST.findIndex((kind) => kind.test(label));
  return UNLIKELY.test(label) ? LIKELIEST.length + 1 : place < 0 ? LIKELIEST.length : place;
}

/** The numbers that can be called, the likeliest first and once each, and why any other was left out. */
export function readNumbers(
  listed: LabelledNumber[],
  region: Region | null,
): { phones: PhoneNumber[]; findings: Finding[] } {
  const phones = new Map<string, PhoneNumber>();
  const findings: Finding[] = [];

  function take(piece: string, label: string): void {
    // A spreadsheet guards a leading plus with an apostrophe, or writes ="+44…".
    const value = plain(piece).replace(/^'|^="|"$|^tel:|^=(?=\+)/gi, '');
    if (value === '') return;
    const parts = value.split(/\/| (?:or|o) /);
    // "Phone/fax 555…" is one number, and "555… / 555… fax" is two.
    const isSeveral =
      parts.filter((part) => /\d{4}/.test(part)).length > 1 && !/^\W*(?:tele)?fax/i.test(value);
    if (FAX.test(label) || (FAX.test(value) && !isSeveral)) return void findings.push({ code: 'fax', value });
    const number = FAX.test(value) ? null : parseNumber(value, region);
    if (number) {
      findings.push(...number.doubts.map((code) => ({ code, value })));
      phones.set(number.e164, { e164: number.e164, shown: number.shown });
    } else if (parts.length > 1) {
      for (const part of parts) take(part, label);
    } else findings.push({ code: whyNot(value, region), value });
  }

  for (const { text, label } of listed.toSorted((a, b) => rankOf(a) - rankOf(b))) {
    const cell = text.slice(0, MAX_LISTED);
    if (/^\s*'?\+?\d(?:[.,]\d+)?E\+?\d+\s*$/i.test(cell)) {
      findings.push({ code: 'rounded', value: cell });
      continue;
    }
    const values = cell.split(':::');
    const labels = label.split(':::');
    for (const [place, value] of values.entries()) {
      const own = labels.length === values.length ? (labels[place] ?? '') : label;
      const pieces = value
        .replace(/^\s*(fax):?\s*\n/gim, '$1 ')
        .replace(/;ext=/gi, ' ext ')
        .replace(/;(?:phone-context|isub)=[^;]*/gi, '');
      for (const piece of pieces.split(/[\n;,|]/)) take(piece, own);
    }
  }
  return { phones: [...phones.values()], findings };
}
