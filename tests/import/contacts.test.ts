import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { exportContacts } from '../../shared/care/export.ts';
import { COLLECTIONS } from '../../shared/care/settings.ts';
import { contactsOf, openAddressBook } from '../../shared/import/contacts.ts';
import { finish } from '../../shared/import/job.ts';
import { ImportError, MAX_IMPORT_BYTES } from '../../shared/import/problems.ts';
import { cardsOf } from '../../shared/import/sheet.ts';
import { contactTwins } from '../../shared/import/twins.ts';
import { steward } from '../cli/steward.ts';
import { garbled } from '../damaged.ts';
import { scratchFolder } from '../vault/scratch.ts';
import { vectorPath, vectorsPresent } from '../vectors.ts';

function read(file, region = 'GB') {
  const book = finish(openAddressBook(Buffer.from(file)));
  const cards = book.kind === 'vcard' ? book.cards : finish(cardsOf(book.sheet, book.sheet.roles));
  return finish(contactsOf(cards, region));
}
const brief = (file, region) =>
  read(file, region).contacts.map(({ name, phones }) => [name, ...phones.map(({ e164 }) => e164)]);
const card = (...lines) => `BEGIN:VCARD\r\n${lines.join('\r\n')}\r\nEND:VCARD\r\n`;
const contact = (name, numbers, more) => ({
  name,
  numbers,
  relation: '',
  order: 0,
  hours: null,
  picture: null,
  blocked: false,
  ...more,
});

const CLEAN = 'Name,Phone,Notes\nZoë Müller,020 7946 0123,\n"O’Neill, Seán",+353 1 555 0100,"two\nlines"\n';
const PEOPLE = [
  ['Zoë Müller', '+442079460123'],
  ['O’Neill, Seán', '+35315550100'],
];
const inWindows1252 = (text) => Buffer.from(text.replace('’', '\x92'), 'latin1');
const divided = (mark) => CLEAN.replace(/,(?! S)/g, mark);

describe('a sheet', () => {
  test.each([
    ['that is clean', CLEAN],
    ['with a byte-order mark', `\uFEFF${CLEAN}`],
    ['in UTF-16', Buffer.from(`\uFEFF${divided('\t')}`, 'utf16le')],
    ['in big-endian UTF-16 with no mark', Buffer.from(CLEAN, 'utf16le').swap16()],
    ['in Windows-1252', inWindows1252(CLEAN)],
    [
      'in UTF-8 with one Windows letter',
      Buffer.concat([Buffer.from(CLEAN.slice(0, 13)), Buffer.from([0xeb]), Buffer.from(CLEAN.slice(14))]),
    ],
    ['with semicolons', divided(';')],
    ['with Excel’s hint', `sep=;\r\n${divided(';')}`],
    ['with CRLF', CLEAN.replaceAll('\n', '\r\n')],
    ['with CR', CLEAN.replaceAll('\n', '\r')],
    ['with a title', `Names and phone numbers, March\n\n${divided(';')}`],
    ['with empty rows', CLEAN.replace('\nZ', '\n\n,,\n  \nZ') + ',,\n'],
    ['with other headings', CLEAN.replace('Name,Phone', ' FULL NAME ,Teléfono')],
    ['with spaces after its commas', CLEAN.replace(/,(?! S)/g, ', ')],
    ['with decomposed accents', CLEAN.normalize('NFD')],
  ])('%s gives the same people', (_, file) => {
    expect(brief(file)).toEqual(PEOPLE);
    expect(read(file).skipped).toEqual([]);
  });

  test('in Google’s old layout splits joined numbers, and offers no fax', () => {
    const file = `Name,Given Name,Family Name,Phonetic First Name,Phone 1 - Type,Phone 1 - Value,Phone 2 - Type,Phone 2 - Value,Relation 1 - Value
Ada Quill,Ada,Quill,Ay-da,Mobile,07700 900123 ::: 020 7946 0123,Work Fax,020 7946 0999,Bo\n`;
    expect(brief(file)).toEqual([['Ada Quill', '+447700900123', '+442079460123']]);
    expect(read(file).contacts[0]).toMatchObject({ relation: '', notes: [{ code: 'fax' }] });
  });

  test('accounts for every row, with the cause', () => {
    const rows = [
      'Ann,',
      ',020 7946 0123',
      'Bo,4.42079E+11',
      'Cy,020 7946 O123',
      'Quill, Di,020 7946 0123',
      'Ed,020 7946 0999 (fax)',
    ];
    const { contacts, skipped } = read(`Name,Phone\n${rows.join('\n')}`);
    expect(contacts).toEqual([]);
    expect(skipped.map(({ reason }) => reason)).toEqual(
      [/no phone number/, /no name/, /spreadsheet rounded/, /not a whole/, /more cells/, /is a fax/].map(
        (cause) => expect.stringMatching(cause),
      ),
    );
    expect(read('Name,Phone\nAnn,020 7946 0123', null).skipped[0].reason).toContain('no country code');
  });

  const [A, B] = ['020 7946 0001', '020 7946 0002'];
  const [a, b] = ['+442079460001', '+442079460002'];
  test.each([
    [
      'with the mobile last',
      `Name,Assistant's Phone,Business Phone,Mobile Phone\nAnn,020 7946 0003,${B},${A}`,
      [['Ann', a, b]],
      ['unused-column'],
    ],
    [
      'sorted with its headings',
      `Ann,${A}\nName,Phone\nZoe,${B}`,
      [
        ['Ann', a],
        ['Zoe', b],
      ],
      [],
    ],
    [
      'with a stray quotation mark',
      `Name,Phone,Notes\nAl,${A},"late\nCy,${B},\nDi,${B},x"`,
      [['Al', a]],
      ['in-quotes', 'in-quotes'],
    ],
    [
      'with labels after its numbers',
      `Name,Phone 1,Type,Phone 2,Type\nDr A,${A},Fax,${B},Office`,
      [['Dr A', b]],
      ['fax'],
    ],
    [
      'with a fax in a cell',
      `Name,Phone\nA,"T: ${A}\nF: ${B}"\nB,"${A}\nFax\n${B}"\nC,${A} / ${B} fax`,
      [
        ['A', a],
        ['B', a],
        ['C', a],
      ],
      ['fax', 'fax', 'fax'],
    ],
    ['with Halifax in it', `Name,Phone\nAnn,${A} (Halifax)`, [['Ann', a]], []],
    ['with two lists side by side', `Name,Phone,Name,Phone\nAnn,${A},Bob,${B}`, [], ['two-names']],
    [
      'with a second list below',
      `Name,Relation,Phone\nAnn,Aunt,${A}\nName,Phone,Fax\nDr B,${B},${A}`,
      [
        ['Ann', a],
        ['Dr B', b],
      ],
      ['fax'],
    ],
    [
      'with two surnames',
      `Nombre,Apellido paterno,Apellido materno,Teléfono\nJosé,Ruiz,Gil,${A}`,
      [['José Ruiz Gil', a]],
      [],
    ],
    [
      'in Windows-1252 that could pass for UTF-8',
      Buffer.from(`Name,Phone,Notes\nJOS\xc9\x92S,${A},\nZo\xeb,${B},\xa0\xa0\xa0\xa0`, 'latin1'),
      [
        ['JOSÉ’S', a],
        ['Zoë', b],
      ],
      [],
    ],
  ])('%s gives nobody a wrong number, and loses nobody in silence', (_, file, people, codes) => {
    const { contacts, skipped } = read(file);
    expect(brief(file)).toEqual(people);
    expect([...skipped, ...contacts.flatMap(({ notes }) => notes)].map(({ code }) => code)).toEqual(codes);
  });

  test('that Steward saved reads back the same, and runs no formula', () => {
    const contacts = {
      a: contact('=Zoë, "Z"', ['+44 20 7946 0123', '07700 900123']),
      b: contact('Ex', ['+1 202 555 0100'], { blocked: true }),
    };
    const file = exportContacts({ contacts });
    expect(file).not.toMatch(/(?:^|,)"?[=+]/m);
    expect(brief(file)).toEqual([['=Zoë, "Z"', '+442079460123', '+447700900123']]);
    expect(read(file, 'US').contacts[0].phones[0].shown).toBe('+44 20 7946 0123');
  });
});

describe('a vCard', () => {
  const TEL = 'TEL;CELL:020 7946 0123';
  const folded = Buffer.from(card('VERSION:3.0', 'FN:Zoë Müller', TEL));
  const middle = folded.indexOf(0xc3) + 1;
  test.each([
    [
      'broken inside a quoted-printable letter',
      card('VERSION:2.1', 'FN;CHARSET=UTF-8;ENCODING=QUOTED-PRINTABLE:Zo=C3=', '=AB M=C3=BCller', TEL),
    ],
    [
      'in quoted-printable Latin-1',
      card('VERSION:2.1', 'N;CHARSET=ISO-8859-1;QUOTED-PRINTABLE:M=FCller;Zo=EB', TEL),
    ],
    ['folded at a space', card('VERSION:2.1', 'FN:Zoë', ' Müller', TEL)],
    [
      'folded inside a letter',
      Buffer.concat([folded.subarray(0, middle), Buffer.from('\r\n '), folded.subarray(middle)]),
    ],
    [
      'with a tel: link',
      card('VERSION:4.0', 'fn:Zoë Mü', ' ller', 'TEL;VALUE=uri;TYPE="voice,home":tel:+44-20-7946-0123;ext=5'),
    ],
    [
      'with a labelled fax',
      card('VERSION:3.0', 'FN:Zoë Müller', TEL, 'item1.TEL:020 7946 0999', 'item1.X-ABLabel:_$!<HomeFAX>!$_'),
    ],
    [
      'with an agent inside it',
      card('VERSION:2.1', 'FN:Zoë Müller', 'AGENT:', card('FN:Bo', 'TEL:020 7946 0111'), TEL),
    ],
  ])('%s gives the name and the number', (_, file) => expect(brief(file)).toEqual([PEOPLE[0]]));

  test('that is cut off is listed, and lends its numbers to nobody', () => {
    const cut = 'BEGIN:VCARD\nFN:Cut\nTEL:020 7946 0111\n';
    const { contacts, skipped } = read(cut + card('FN:Whole', TEL) + cut);
    expect(contacts).toMatchObject([{ name: 'Whole', phones: [{ e164: '+442079460123' }] }]);
    expect(skipped.map(({ entry, code }) => [entry, code])).toEqual([
      [1, 'unfinished'],
      [3, 'unfinished'],
    ]);
  });
});

test.each([
  ['empty', '\r\n'],
  ['packed', 'PK\x03\x04rest'],
  ['binary', '\x89PNG\r\n\x1a\n\0\0\0\rIHDR and so on, with much more'],
  ['other-encoding', Buffer.from('Name,Phone\n\xc8\xe2\xe0\xed,020 7946 0123', 'latin1')],
  ['open-quote', 'Name,Phone\nAnn,1\n"Bo,2\nCy,3\n'],
  ['is-calendar', 'BEGIN:VCALENDAR\nEND:VCALENDAR\n'],
  ['too-large', Buffer.alloc(MAX_IMPORT_BYTES + 1, 'a')],
  ['too-many', `Name,Phone\n${'a,1\n'.repeat(50_001)}`],
])('a file is refused as %s', (code, file) =>
  expect(() => read(file)).toThrow(expect.objectContaining({ code })),
);

test('a damaged file is refused in words, or gives contacts that can be saved', async () => {
  const vcard = card(
    'VERSION:2.1',
    'FN;ENCODING=QUOTED-PRINTABLE:Zo=C3=',
    '=AB',
    'TEL;CELL:+44 20 7946 0123',
  );
  for (const file of await fc.sample(fc.oneof(garbled(CLEAN), garbled(vcard)), { seed: 8, numRuns: 600 })) {
    const outcome = await Promise.try(read, file).catch((error) =>
      error instanceof ImportError ? { contacts: [] } : Promise.reject(error),
    );
    const saved = outcome.contacts.map(({ name, phones }) =>
      contact(
        name,
        phones.map(({ shown }) => shown),
      ),
    );
    expect(saved.filter((one) => !COLLECTIONS.contacts.safeParse(one).success)).toEqual([]);
  }
});

test('duplicates are found by number or name, and a blocked number comes first', () => {
  const { contacts } = read(
    'Name,Phone\nNew,020 7946 0001\nAlias,020 7946 0002 ::: 020 7946 0003\nANN,020 7946 0004\nAgain,+442079460001',
  );
  const existing = [
    contact('Ex', ['(020) 7946 0003'], { blocked: true }),
    contact('Ann', ['+44 20 7946 0002']),
  ];
  expect([...finish(contactTwins(contacts, existing, 'GB'))]).toEqual([
    [2, { where: 'blocked', name: 'Ex' }],
    [3, { where: 'tablet', name: 'Ann' }],
    [4, { where: 'file', name: 'New' }],
  ]);
});

describe.skipIf(!vectorsPresent)('real exports', () => {
  const vcard = (name) => readFileSync(vectorPath(`contacts/vcard/${name}`));
  test('have every card accounted for, and no fax offered', () => {
    for (const name of readdirSync(vectorPath('contacts/vcard'))) {
      const { contacts, skipped } = read(vcard(name), 'US');
      expect(contacts.length + skipped.length, name).toBe(
        String(vcard(name)).match(/^BEGIN:VCARD/gim).length,
      );
    }
    const numbers = ['555', '666', '777', '111', '222'].map((part) => `+1905${part}1234`);
    expect(brief(vcard('John_Doe_IPHONE.vcf'), 'US')).toEqual([
      ['Mr. John Richter James Doe Sr.', ...numbers],
    ]);
    expect(read(vcard('John_Doe_ANDROID.vcf'), 'US').skipped[3].name).toBe(Array(11).fill('Ñ').join(' '));
  });

  test('in Google’s new layout and in Outlook’s are read', () => {
    const sheet = (name) => brief(readFileSync(vectorPath(`contacts/csv/myfolks-${name}.csv`)));
    expect(sheet('google')).toEqual([
      ['Noor Hassan', '+60125550105'],
      ['Ravi K Menon', '+919855500107', '+919855500106'],
    ]);
    expect(sheet('outlook')).toEqual([['Ingrid Larsen', '+47415550109', '+47225550108']]);
  });
});

test('the command prints JSON, and says what to do about a sheet with no headings', async () => {
  const file = join(scratchFolder(), 'people.csv');
  writeFileSync(file, 'Ann,(202) 555-0100\nBo,\n');
  expect(await steward('import', 'contacts', file)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--columns'),
  });
  const { stdout } = await steward(
    'import',
    'contacts',
    file,
    '--region',
    'us',
    '--columns',
    'name,phone',
    '--json',
  );
  expect(JSON.parse(stdout)).toMatchObject({
    contacts: [{ name: 'Ann', phones: ['+12025550100'] }],
    skipped: [{ name: 'Bo', reason: 'There is no phone number to call.' }],
  });
});
