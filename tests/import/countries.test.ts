import { expect, test } from 'vitest';
import { contactsOf, openAddressBook } from '../../shared/import/contacts.ts';
import { finish } from '../../shared/import/job.ts';
import { cardsOf } from '../../shared/import/sheet.ts';

function read(file, region = 'US') {
  const book = finish(openAddressBook(Buffer.from(file)));
  const cards = book.kind === 'vcard' ? book.cards : finish(cardsOf(book.sheet, book.sheet.roles));
  const { contacts, skipped } = finish(contactsOf(cards, region));
  return {
    people: contacts.map(({ name, phones }) => [name, ...phones.map(({ e164 }) => e164)].join('|')),
    said: [...skipped, ...contacts.flatMap(({ notes }) => notes)].map(({ reason }) => reason).join(' '),
  };
}
const card = (...lines) => `BEGIN:VCARD\r\n${lines.join('\r\n')}\r\nEND:VCARD\r\n`;
const ann = (...lines) => card('FN:Ann', ...lines);
const bytes = (text) => Buffer.from(text, 'latin1');
const [LONDON, DC] = ['+442079460654', '+12025550169'];

test.each([
  ['a calling code', 'Name,Country code,Phone\nAnn,+44,20 7946 0654', [LONDON], /^$/],
  ['a code that lost its plus', 'Name,Phone,Dialling code\nAnn,020 7946 0654,44', [LONDON], /^$/],
  [
    'a code for each number',
    'Name,Country code 1,Phone 1,Country code 2,Phone 2\nAnn,0044,2079460654,1,2025550169',
    [LONDON, DC],
    /^$/,
  ],
  ['an empty code', 'Name,Country code,Phone\nAnn,,202 555 0169', [DC], /^$/],
  ['a whole number beside another code', `Name,Country code,Phone\nAnn,+44,${DC}`, [DC], /^$/],
  ...['GB', 'GBR', 'U.K.', 'England', 'Reino Unido'].map((name) => [
    name,
    `Name,Phone,País\nAnn,20 7946 0654,${name}`,
    [LONDON],
    /country of the address/,
  ]),
  [
    'two addresses',
    'Name,Home Phone,Business Phone,Home Country/Region,Business Country/Region\nAnn,20 7946 0654,202 555 0169,United Kingdom,United States of America',
    [LONDON, DC],
    /address/,
  ],
  ['a country that is not known', 'Name,Phone,Country\nAnn,20 7946 0654,Narnia', [], /Narnia/],
  [
    'a country that the number does not fit',
    'Name,Phone,Country\nAnn,202 555 0169,España',
    [],
    /does not fit/,
  ],
  ['an address in a card', ann('ADR:;;1 Made-up Row;London;;;UK', 'TEL:20 7946 0654'), [LONDON], /address/],
  ['two addresses that both fit', ann('ADR:;;;;;;UK', 'ADR:;;;;;;USA', 'TEL:20 7946 0654'), [], /several/],
  ['a context', ann('TEL:tel:020-7946-0654;ext=2;phone-context=%2B44'), [LONDON], /extension/],
  ['a context with an area', ann('TEL:tel:7946-0654;phone-context=+44-20'), [LONDON], /^$/],
  ['a context whose area is repeated', ann('TEL:tel:202-555-0169;phone-context=+1-202'), [DC], /^$/],
  ['a context that is a domain', ann('TEL:tel:2025550169;phone-context=example.org'), [], /one network/],
  [
    'ranks',
    ann(`TEL;TYPE=cell;PREF=10:${DC}`, 'TEL;TYPE=cell:+12025550100', `TEL;TYPE=work;PREF=2:${LONDON}`),
    [LONDON, DC, '+12025550100'],
    /^$/,
  ],
])('numbers go by %s', (_, file, numbers, said) =>
  expect(read(file)).toEqual({
    people: numbers.length > 0 ? [['Ann', ...numbers].join('|')] : [],
    said: expect.stringMatching(said),
  }),
);

test('a zero that a spreadsheet dropped is put back where it is part of the number', () => {
  expect(read('Name,Phone\nAnn,2079460654', 'GB')).toEqual({ people: [`Ann|${LONDON}`], said: '' });
  expect(read('Name,Phone\nAnn,655501234', 'IT')).toEqual({
    people: ['Ann|+390655501234'],
    said: expect.stringContaining('zero'),
  });
});

test.each(['Agency,Contact,Work,', 'Company,,Mobile,', 'Person,,Home,'])(
  'the row “%s” is not taken for headings',
  (row) =>
    expect(
      read(`First Name,Last Name,Phone 1 - Label,Phone 1 - Value\n${row}\nVic,Test,Mobile,${DC}`).people,
    ).toEqual([`Vic Test|${DC}`]),
);

test.each([
  ['Bożena Łęcka', bytes(card('FN;CHARSET=Windows-1250:Bo\xbfena \xa3\xeacka', `TEL:${DC}`))],
  ['Иван', bytes(card('N;CHARSET=windows-1251:;\xc8\xe2\xe0\xed', `TEL:${DC}`).replaceAll('\n', ''))],
  ['山田', bytes(card('FN;CHARSET=SHIFT_JIS:\x8eR\x93c', `TEL:${DC}`))],
  ['山田', card('FN;CHARSET=ISO-2022-JP:\x1b$B;3ED\x1b(B', `TEL:${DC}`)],
  ['Mary Ann Smith', card('FN:Mary', 'Ann', 'Smith', `TEL:${DC}`)],
  ['Mary Smith Jones', card('N:Smith', 'Jones;Mary;;;', `tel:${DC}`)],
  ['Mary Smith', `Name,Phone\n"Mary\nSmith",${DC}`],
  ...['Hélène Côté', 'Ömür Él', 'Ágúst Ólöf'].map((name) => [name, bytes(`Name,Phone\n${name},${DC}`)]),
])('the name %s is read whole', (name, file) => expect(read(file).people).toEqual([`${name}|${DC}`]));

test.each([
  ['Shift-JIS', '\x8eR\x93c'],
  ['Shift-JIS, of one character', '\x97\xd1'],
  ['Shift-JIS, with a title', 'Dr\x90X'],
  ['half-width kana', '\xc0\xc5\xb6'],
  ['Big5', '\xa7\x64\xa4\x70'],
  ['Windows-1250', 'Bo\xbfena'],
])('a sheet in %s is refused, and not garbled', (_, name) =>
  expect(() => read(bytes(`Name,Phone\r\n${name},${DC}\r\n`))).toThrow(
    expect.objectContaining({ code: 'other-encoding' }),
  ),
);

test('a line of megabytes is refused in a sheet, and cut in a card', () => {
  const long = 'a'.repeat(3_000_000);
  expect(() => read(`Name,Phone\n${long},${DC}`)).toThrow(expect.objectContaining({ code: 'long-line' }));
  expect(read(card(`FN:${long}`, `PHOTO:${long}`, `TEL:${DC}`)).people).toEqual([`${'a'.repeat(79)}…|${DC}`]);
});
