import { readdirSync } from 'node:fs';
import { IntlMessageFormat } from 'intl-messageformat';
import { describe, expect, it, onTestFinished } from 'vitest';
import { AUDIT_GROUPS } from '../../shared/audit/facts.ts';
import { ERROR_CODES } from '../../shared/errors.ts';
import { describeAudit } from '../../shared/messages/audit.ts';
import { CARE_CATALOGUES } from '../../shared/messages/care/index.ts';
import { en } from '../../shared/messages/en/index.ts';
import { en as phoneEn } from '../../shared/messages/en/phone-page.ts';
import { describeError } from '../../shared/messages/errors.ts';
import { es } from '../../shared/messages/es/index.ts';
import { es as phoneEs } from '../../shared/messages/es/phone-page.ts';
import { formatDate, formatList, formatSpan } from '../../shared/messages/format.ts';
import { speak } from '../../shared/messages/index.ts';
import { createTranslator } from '../../shared/messages/translator.ts';

const worker = { id: 'w', name: 'Dana' };
const person = { id: 'p', name: 'Maya' };

describe('the catalogue', () => {
  it('is valid ICU, with no straight apostrophe for ICU to read as an escape', () => {
    for (const [key, message] of Object.entries(en)) {
      expect(new IntlMessageFormat(message, 'en').getAst(), key).not.toHaveLength(0);
      expect(message, key).not.toContain("'");
    }
  });

  it('holds every feature’s file, and no key twice', async () => {
    const folder = new URL('../../shared/messages/en/', import.meta.url);
    const files = readdirSync(folder).filter((file) => !['index.ts', 'phone-page.ts'].includes(file));
    const modules = await Promise.all(files.map((file) => import(new URL(file, folder).href)));
    const keys = modules.flatMap((module) => Object.values(module).flatMap(Object.keys));
    expect(keys.sort()).toEqual(Object.keys(en).sort());
  });

  it('keeps protocol words off the screen', () => {
    const jargon = Object.entries(en).filter(([, message]) =>
      /\b(DID|[Qq]uorum|Merkle|[Aa]ttestation)\b/.test(message),
    );
    expect(jargon).toEqual([]);
  });

  it('takes plural rules from the locale of a second catalogue', () => {
    const polish = createTranslator('pl', { days: '{n, plural, one {# rok} few {# lata} other {# lat}}' });
    expect([1, 3, 5].map((n) => polish('days', { n }))).toEqual(['1 rok', '3 lata', '5 lat']);
  });
});

/** Each placeholder with its kind, and the branches of each choice. */
function shapeOf(elements) {
  const parts = elements.flatMap(({ type, value, options }) => {
    if (type === 0 || type === 7) return [];
    const branches = Object.keys(options ?? {}).filter((name) => type === 5 || name.startsWith('='));
    const inner = Object.values(options ?? {}).flatMap((branch) => shapeOf(branch.value));
    return [value, ...branches.map((name) => `${value} ${name}`), ...inner];
  });
  return [...new Set(parts)].sort();
}

describe.each([
  ['the console', en, es],
  ['the phone page', phoneEn, phoneEs],
  ['the care log, the tablet and the mail', CARE_CATALOGUES.en, CARE_CATALOGUES.es],
])('the Spanish of %s', (_, english, spanish) => {
  it('has every key, with the same placeholders and choices', () => {
    expect(Object.keys(spanish).sort()).toEqual(Object.keys(english).sort());
    const shape = (text) =>
      shapeOf(new IntlMessageFormat(text, 'es', undefined, { ignoreTag: true }).getAst());
    for (const [key, message] of Object.entries(spanish)) {
      expect(shape(message), key).toEqual(shape(english[key]));
      expect(message, key).not.toContain("'");
    }
  });

  it('has no sentence left in English', () => {
    const isSentence = (text) => / (?:the|and|your?|is|to) /.test(text);
    expect(Object.keys(spanish).filter((key) => isSentence(spanish[key]))).toEqual([]);
  });
});

it('dates, lists and plurals follow the language, and each error keeps a sentence of its own', async () => {
  const noon = Date.UTC(2027, 2, 9, 12);
  const sample = () => [
    formatDate(noon),
    formatList(['Ana', 'Inés']),
    formatSpan(3_600_000),
    formatSpan(7_200_000),
  ];
  await speak('es');
  onTestFinished(() => speak('en'));
  expect(sample()).toEqual(['9 de marzo de 2027', 'Ana e Inés', '1 hora', '2 horas']);
  expect(new Set(ERROR_CODES.map((code) => describeError(code))).size).toBe(ERROR_CODES.length);
  await speak('en');
  expect(sample()).toEqual(['9 March 2027', 'Ana and Inés', '1 hour', '2 hours']);
});

describe('errors', () => {
  it('each have their own sentence, even when their details are missing', () => {
    const sentences = ERROR_CODES.map((code) => describeError(code));
    expect(new Set(sentences).size).toBe(ERROR_CODES.length);
    expect(sentences.join(' ')).not.toMatch(/[{}]|undefined|NaN|-1/);
  });

  it('say which way a clock is off', () => {
    expect(describeError('code-clock-off', { seconds: 60 })).toContain('60 seconds ahead of');
    expect(describeError('code-clock-off', { seconds: -90 })).toContain('90 seconds behind');
  });
});

describe('audit sentences', () => {
  it('differ for every action, even with no worker, person or details', () => {
    const actions = Object.values(AUDIT_GROUPS).flat();
    const sentences = actions.map((action) =>
      describeAudit({ action, worker: null, person: null, details: {} }),
    );
    expect(new Set(sentences).size).toBe(actions.length);
  });

  it('record how a recovery was approved', () => {
    const approved = (how) => describeAudit({ action: 'signed.vouch', worker, person, details: { how } });
    expect(approved('in-person')).toBe('Dana approved Maya’s recovery in person');
    expect(approved('separate-channel')).toBe(
      'Dana approved Maya’s recovery remotely over a separate channel',
    );
  });

  it('name what the outbox held', () => {
    expect(describeAudit({ action: 'outbox.sent', worker: null, person, details: { kind: 'rotate' } })).toBe(
      'The vote to retire the phone for Maya was sent',
    );
  });

  it('leave markup and ICU syntax in a name as text', () => {
    const name = "<b>{worker}</b> '#'";
    expect(describeAudit({ action: 'circle.flagged', worker, person: { id: 'p', name }, details: {} })).toBe(
      `${name}’s phone was flagged`,
    );
  });
});
