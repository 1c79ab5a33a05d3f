/** The country that a file names for a number: by its calling code, its ISO code or its name. */
import cldr from 'cldr-core/supplemental/codeMappings.json' with { type: 'json' };
import { getCountries, getCountryCallingCode, type CountryCode } from 'libphonenumber-js/min';

/** As libphonenumber takes it. */
export type Country = { defaultCountry: CountryCode } | { defaultCallingCode: string };

const LANGUAGES = ['en', 'es', 'fr', 'de', 'it', 'pt', 'nl'];
const OTHER_NAMES: [CountryCode, string[]][] = [
  ['US', ['United States of America', 'America', 'Estados Unidos de América', 'EEUU', 'EUA']],
  [
    'GB',
    ['UK', 'Great Britain', 'Britain', 'England', 'Scotland', 'Wales', 'Northern Ireland', 'Inglaterra'],
  ],
  ['IE', ['Republic of Ireland']],
  ['NL', ['Holland', 'The Netherlands', 'Holanda']],
  ['CZ', ['Czech Republic']],
  ['KR', ['Korea', 'Republic of Korea']],
  ['HK', ['Hong Kong']],
  ['TR', ['Turkey']],
  ['AE', ['UAE']],
];

const keyOf = (name: string): string =>
  name.normalize('NFD').replaceAll('&', 'and').replace(/\P{L}/gu, '').toLowerCase();

function namesOfAll(): Map<string, CountryCode> {
  const codes: Record<string, { _alpha3?: string; _numeric?: string } | undefined> =
    cldr.supplemental.codeMappings;
  const namesIn = (language: string): Intl.DisplayNames =>
    new Intl.DisplayNames(language, { type: 'region' });
  const common = LANGUAGES.map(namesIn);
  const found = getCountries().map((code): [CountryCode, (string | undefined)[]] => {
    const own = namesIn(new Intl.Locale(`und-${code}`).maximize().language);
    return [code, [code, codes[code]?._alpha3, ...[own, ...common].map((names) => names.of(code))]];
  });
  return new Map(
    [...found, ...OTHER_NAMES].flatMap(([code, names]) =>
      names.flatMap((name) => (name ? [[keyOf(name), code] as const] : [])),
    ),
  );
}

const CALLING_CODES = new Set<string>(getCountries().map((code) => getCountryCallingCode(code)));
let byName: Map<string, CountryCode> | undefined;

/** Null if it is not known. */
export function readCountry(given: string): Country | null {
  const text = given.slice(0, 100);
  // As in "+44", "0044", "UK (+44)" or Jamaica's "+1-876".
  const code = /^\D*0*(\d{1,3})(?:[ -]\d{3})?\D*$/.exec(text)?.[1];
  if (code) return CALLING_CODES.has(code) ? { defaultCallingCode: code } : null;
  const defaultCountry = (byName ??= namesOfAll()).get(keyOf(text));
  return defaultCountry ? { defaultCountry } : null;
}
