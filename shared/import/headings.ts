/** What each column of a sheet holds, going by its heading: Google's two layouts, Outlook's, and people's own. */
export const COLUMN_ROLES = [
  'ignore',
  'name',
  'first',
  'middle',
  'last',
  'company',
  'phone',
  'fax',
  'label',
  'country',
  'relation',
] as const;
export type ColumnRole = (typeof COLUMN_ROLES)[number];

/** The first that fits, against a heading in lower case without accents, digits or punctuation. */
const PATTERNS: [ColumnRole, RegExp][] = [
  ['label', /^(?:(?:phone|number|telefono) (?:type|label|kind)|tipo(?: de telefono)?|type|label)$/],
  [
    'country',
    /^(?:(?:home|business|work|other|address|mobile|cell|phone|tel) )*country(?: region| name| (?:calling |dial |dialling |dialing |phone )?(?:code|prefix))?$|^(?:codigo (?:del? )?)?pais(?: o region)?$|^(?:phone |tel )?(?:(?:international )?(?:dial|dialling|dialing|calling|isd|idd|intl) (?:code|prefix)|indicativo|prefijo (?:internacional|telefonico))$/,
  ],
  ['fax', /\b(?:tele)?fax\b/],
  ['ignore', /\b(?:e ?mail|correo|carrier|provider|notes?|ext|extension|tty|verified|assistant)\b/],
  [
    'phone',
    /\b(?:(?:tele|cell|mobile|home|work)?phones?|tel|tlf|telefonos?|telefon|mob|mobile?|cell|landline)\b/,
  ],
  [
    'phone',
    /\b(?:movil|celular|fijo|pager|callback|whatsapp)\b|^(?:contact |home |work |alt |other )?(?:numbers?|numeros?)$|^(?:contact|alt) no$/,
  ],
  ['first', /^(?:(?:first|given|fore) ?names?|first|nombre de pila)$/],
  ['middle', /^(?:(?:middle|additional) ?name|segundo nombre)$/],
  ['last', /^(?:(?:last|family|sur) ?name|last|(?:primer |segundo )?apellidos?(?: [pm]aterno)?)$/],
  ['name', /^(?:(?:full|display|contact|person s) ?name|names?|nombre(?: completo| y apellidos?)?)$/],
  ['company', /^(?:company(?: name)?|organi[sz]ation(?: name)?|empresa|compania|organizacion)$/],
  ['relation', /^(?:relation|relationship|parentesco|relacion)$/],
];

export const simplified = (heading: string): string =>
  heading
    .slice(0, 100)
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .replace(/[^a-z]+/g, ' ')
    .trim();

const NAMING: readonly ColumnRole[] = ['name', 'first', 'last', 'company'];

/** With `sure`, only by headings that no name or label could be taken for. */
export function rolesOf(headings: string[], sure = false): ColumnRole[] {
  const simple = headings.map(simplified);
  // A cell with a number in it, such as "Tel 020 7946 0123", is data.
  const roles = simple.map((heading, at) =>
    /\d{3}/.test(headings[at] ?? '')
      ? 'ignore'
      : (PATTERNS.find(([, fits]) => fits.test(heading))?.[0] ?? 'ignore'),
  );
  // These could mean something else, so they count only where nothing clearer does.
  const fallBack = (role: ColumnRole, unless: readonly ColumnRole[], fits: RegExp): void => {
    if (sure || roles.some((one) => unless.includes(one))) return;
    for (const [at, heading] of simple.entries()) if (fits.test(heading)) roles[at] = role;
  };
  fallBack('name', ['name', 'first', 'last'], /^(?:contacto?|who|persona?|quien)$/);
  fallBack('phone', [], /^(?:home|work|office|daytime|evening|casa|trabajo)$/);
  // "Name" beside "Surname" is a first name.
  const isSplit = roles.includes('last') && !roles.includes('first');
  return roles.map((role) => (isSplit && role === 'name' ? 'first' : role));
}

export const isUsable = (roles: readonly ColumnRole[]): boolean =>
  roles.includes('phone') && roles.some((role) => NAMING.includes(role));
