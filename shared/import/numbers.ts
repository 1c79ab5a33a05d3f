import {
  getCountries,
  isSupportedCountry,
  parsePhoneNumberFromString,
  type CountryCode,
} from 'libphonenumber-js/min';
import { readCountry, type Country } from './countries.ts';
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
  /** Lower is better. */
  preference?: number;
  /** The country that the file gives for this number. */
  code?: string;
  addresses?: { country: string; label: string }[];
}

type Reading = PhoneNumber & { doubts: Why[] };

const FAX = /(?<![a-z])(?:tele|home|work|other)?fax(?![a-z])|facs[ií]mil|^f[:.] ?[+(\d]/i;
/** The tablet calls only the first number. */
const LIKELIEST = [/pref|primary|principal/i, /cell|celular|mobile?\b|iphone|m[oó]vil/i, /home|casa|fijo/i];
const UNLIKELY = /assistant|pager|callback|company|emergen/i;
const MAX_LISTED = 2000;

function parseIn(text: string, country: Country | null): Reading | null {
  // Words may stand around a number, but not inside it, where O for 0 would dial somebody else.
  const bare = text
    .replace(/^[\p{L} .]+:|^\p{L}{3,}\.? /u, '')
    .replace(/\([\p{L} .]+\)$| \p{L}{3,}$/u, '')
    .trim();
  const parse = (written: string): ReturnType<typeof parsePhoneNumberFromString> =>
    parsePhoneNumberFromString(written, { ...country, extract: false });
  const asWritten = parse(bare);
  // A spreadsheet drops the zero from a cell of digits alone. In most countries that changes nothing, but in Italy it does.
  const withZero = /^[1-9]\d+$/.test(bare) ? parse(`0${bare}`) : undefined;
  const mayLackZero = withZero?.isValid() === true && withZero.number !== asWritten?.number;
  const number = mayLackZero && !asWritten?.isValid() ? withZero : asWritten;
  // Seven digits can be dialled within one Canadian town, but name nobody from anywhere else.
  if (!number || (number.countryCallingCode === '1' && number.nationalNumber.length !== 10)) return null;
  // Countries lengthen their numbers, so one that is written out in full is kept, with a warning.
  const isDoubtful = !number.isPossible();
  if (isDoubtful && !(bare.startsWith('+') && /^\+\d{11,15}$/.test(number.number))) return null;
  return {
    e164: number.number,
    shown: number.formatInternational({ formatExtension: (main) => main }),
    doubts: [
      ...(mayLackZero ? ['lost-zero' as const] : []),
      ...(isDoubtful ? ['odd-length' as const] : []),
      ...(number.ext ? ['extension' as const] : []),
    ],
  };
}

export const parseNumber = (text: string, region: Region | null): Reading | null =>
  parseIn(text, region && { defaultCountry: region });

const isWork = (label: string): boolean => /work|business|company|office|trabajo/i.test(label);

/** A work number goes by a work address, and any other by the other addresses, where there are both. */
function countriesFor({ code, label, addresses = [] }: LabelledNumber): string[] {
  if (code) return [code];
  const given = addresses.filter(({ country }) => /[\p{L}\d]/u.test(country) && !/^n\/?a$/i.test(country));
  const alike = given.filter((one) => isWork(one.label) === isWork(label));
  return [...new Set((alike.length > 0 ? alike : given).map(({ country }) => country))].slice(0, 5);
}

/** A local number within the digits that it is local to (RFC 3966, 5.1.5). A domain gives none that can be dialled. */
function inContext(value: string, context: string): Reading | Finding {
  const prefix = /^\+[\d(). -]+$/.test(context) ? context.replace(/[^+\d]/g, '') : null;
  const whole = prefix === null ? null : parseIn(`${prefix} ${value}`, null);
  if (whole && !whole.doubts.includes('odd-length')) return whole;
  // Some programs repeat the area's digits in the number.
  const code = parsePhoneNumberFromString(`${prefix ?? ''}0000000`)?.countryCallingCode;
  const national = code ? parseIn(value, { defaultCallingCode: code }) : null;
  return national?.e164.startsWith(prefix ?? '') ? national : { code: 'local-number', value };
}

/** `region` is only for a number of which the file says nothing. */
function readOne(
  value: string,
  listed: LabelledNumber,
  context: string | undefined,
  region: Region | null,
): Reading | Finding {
  const isNational = !value.includes('+') && value.replace(/\D/g, '').length >= 4;
  if (isNational && context !== undefined) return inContext(value, context);
  const named = isNational ? countriesFor(listed) : [];
  const here = parseNumber(value, region);
  if (named.length === 0) {
    const needsRegion = region === null && isNational && value.replace(/\D/g, '').length >= 6;
    return here ?? { code: needsRegion ? 'needs-region' : 'not-a-number', value };
  }
  // One that begins with the digits for calling abroad names its own country.
  if (here && /^0(?:0|11)/.test(value) && value.replace(/\D/g, '').replace(/^0(?:0|11)/, '+') === here.e164)
    return here;
  const unknown = named.find((one) => !readCountry(one));
  if (unknown !== undefined) return { code: 'unknown-country', value: unknown };
  const [reading, ...others] = named.flatMap((one) => parseIn(value, readCountry(one)) ?? []);
  if (!reading || others.some(({ e164 }) => e164 !== reading.e164)) return { code: 'not-in-country', value };
  const isByAddress = !listed.code && region !== null && reading.e164 !== here?.e164;
  return isByAddress ? { ...reading, doubts: [...reading.doubts, 'by-address'] } : reading;
}

function rankOf({ label, preference }: LabelledNumber): number {
  const place = LIKELIEST.findIndex((kind) => kind.test(label));
  const kind = UNLIKELY.test(label) ? LIKELIEST.length + 1 : place < 0 ? LIKELIEST.length : place;
  return (preference ?? 101) * 10 + kind;
}

/** The numbers that can be called, the likeliest first and once each, and why any other was left out. */
export function readNumbers(
  listed: LabelledNumber[],
  region: Region | null,
): { phones: PhoneNumber[]; findings: Finding[] } {
  const phones = new Map<string, PhoneNumber>();
  const findings: Finding[] = [];

  function take(piece: string, one: LabelledNumber, context?: string): void {
    // A spreadsheet guards a leading plus with an apostrophe, or writes ="+44…".
    const value = plain(piece).replace(/^'|^="|"$|^tel:|^=(?=\+)/gi, '');
    if (value === '') return;
    const parts = value.split(/\/| (?:or|o) /);
    // "Phone/fax 555…" is one number, and "555… / 555… fax" is two.
    const isSeveral =
      parts.filter((part) => /\d{4}/.test(part)).length > 1 && !/^\W*(?:tele)?fax/i.test(value);
    if (FAX.test(one.label) || (FAX.test(value) && !isSeveral))
      return void findings.push({ code: 'fax', value });
    const number = FAX.test(value) ? null : readOne(value, one, context, region);
    if (number && 'e164' in number) {
      findings.push(...number.doubts.map((code) => ({ code, value })));
      phones.set(number.e164, { e164: number.e164, shown: number.shown });
    } else if (parts.length > 1) {
      for (const part of parts) take(part, one, context);
    } else findings.push(number ?? { code: 'not-a-number', value });
  }

  for (const one of listed.toSorted((a, b) => rankOf(a) - rankOf(b))) {
    const { text, label } = one;
    const written = text.slice(0, MAX_LISTED);
    const cell = /^tel:/i.test(written) ? written.replace(/%2B/gi, '+').replace(/%20/g, ' ') : written;
    if (/^\s*'?\+?\d(?:[.,]\d+)?E\+?\d+\s*$/i.test(cell)) {
      findings.push({ code: 'rounded', value: cell });
      continue;
    }
    const values = cell.split(':::');
    const labels = label.split(':::');
    for (const [place, value] of values.entries()) {
      const own = labels.length === values.length ? (labels[place] ?? '') : label;
      const context = /;phone-context=([^;]*)/i.exec(value)?.[1]?.trim();
      const pieces = value
        .replace(/^\s*(fax):?\s*\n/gim, '$1 ')
        .replace(/;ext=/gi, ' ext ')
        .replace(/;(?:phone-context|isub)=[^;]*/gi, '');
      for (const piece of pieces.split(/[\n;,|]/)) take(piece, { ...one, label: own }, context);
    }
  }
  return { phones: [...phones.values()], findings };
}
