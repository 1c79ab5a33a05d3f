import { readdirSync } from 'node:fs';
import { IntlMessageFormat } from 'intl-messageformat';
import { describe, expect, it } from 'vitest';
import { AUDIT_GROUPS } from '../../shared/audit/actions.ts';
import { ERROR_CODES } from '../../shared/errors.ts';
import { describeAudit } from '../../shared/messages/audit.ts';
import { en } from '../../shared/messages/en/index.ts';
import { describeError } from '../../shared/messages/errors.ts';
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
