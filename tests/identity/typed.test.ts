/** Phrases, codes and tokens as people type and paste them. */
import { describe, expect, it } from 'vitest';
import { randomText } from '../../shared/crypto/bytes.ts';
import { signingKey } from '../../shared/crypto/keys.ts';
import { addressOf } from '../../shared/identity/address.ts';
import { issueBadge, issuerToken, readBadge } from '../../shared/identity/badge.ts';
import { fingerprint, inFours, joinCode, readRequestCode, requestCode } from '../../shared/identity/codes.ts';
import { newPhrase, readPhrase, recoveryDevice } from '../../shared/identity/phrase.ts';

const refusal = (code: string, details = {}) => expect.objectContaining({ code, details });

describe('a phrase', () => {
  const PHRASE = 'legal winner thank year wave sausage worth useful legal winner thank yellow';
  const words = PHRASE.split(' ');

  it.each([
    ['in capitals', PHRASE.toUpperCase()],
    ['in Turkish capitals', PHRASE.toLocaleUpperCase('tr')],
    ['as a numbered list', words.map((word, index) => `${index + 1}. ${word}`).join('\r\n')],
    ['with commas and quotes', ` “${words.join(', ')}.” `],
    ['with odd spaces', `\ufeff${words.join('\u00a0\t')}\u200b`],
    ['in full-width letters', PHRASE.replace('year', 'ｙｅａｒ')],
    ['with a corrected accent', PHRASE.replace('legal', 'légal')],
    ['with a soft hyphen', PHRASE.replace('sausage', 'sau\u00adsage')],
  ])('is read %s', (_, typed) => {
    expect(readPhrase(typed)).toBe(PHRASE);
  });

  it('is refused with what to correct', () => {
    expect(() => readPhrase('')).toThrow(refusal('phrase-length', { words: 0 }));
    expect(() => readPhrase(words.slice(1).join(' '))).toThrow(refusal('phrase-length', { words: 11 }));
    expect(() => readPhrase(PHRASE.replace('wave', 'wavy'))).toThrow(refusal('phrase-word', { position: 5 }));
    expect(() => readPhrase(PHRASE.replace('yellow', 'year'))).toThrow(refusal('phrase-checksum'));
  });

  it('gives the same keys however it is typed, and another phrase gives others', async () => {
    const device = await recoveryDevice(PHRASE);
    expect(await recoveryDevice(` ${PHRASE.toUpperCase()}\n`)).toEqual(device);
    expect(new Set([device.signing.secret, device.sealing.secret, device.mailboxSalt]).size).toBe(3);
    expect(addressOf(await recoveryDevice(newPhrase())).key).not.toBe(device.signing.key);
  });
});

describe('a request code', () => {
  it('depends on both the request and its key', () => {
    const [request, { key }] = [randomText(), signingKey()];
    const code = requestCode(request, key);
    expect(readRequestCode(inFours(code))).toBe(code);
    expect([requestCode(randomText(), key), requestCode(request, signingKey().key)]).not.toContain(code);
  });

  it.each([
    '01ab cdef gh1z',
    ' 01AB-CDEF-GH1Z\n',
    'OIAB–CDEF‑GHlZ',
    '０１ＡＢ　ＣＤＥＦ　ＧＨ１Ｚ',
    '\u202a01AB\u200bCDEF GH1Z\u202c',
  ])('is read from %j', (typed) => {
    expect(readRequestCode(typed)).toBe('01ABCDEFGH1Z');
  });

  it.each(['', '01AB CDEF GH1', '01AB CDEF GH1ZZ', '01AB CDEF GH1U', '01AB CDEF GH1*'])(
    'is not %j',
    (typed) => {
      expect(() => readRequestCode(typed)).toThrow('request-code-format');
    },
  );

  it('cannot be mistaken for a join code or a fingerprint', () => {
    expect(joinCode(randomText())).toMatch(/^\d{3} \d{3}$/);
    expect(fingerprint(signingKey().key)).toMatch(/^(\w{4} ){5}\w{4}$/);
  });
});

describe('a token', () => {
  const issuer = { key: signingKey().key, name: 'Fictional Zoë’s network?' };
  const token = issuerToken.write(issuer);

  it.each([
    ['inside a message', `Here it is: "${token}" Thanks, Bea`],
    ['wrapped and quoted by a mail program', `> > ${token.replace(/.{30}/g, '$&\r\n> > ')}\r\n> Bea`],
    ['with invisible break points', token.replace(/.{20}/g, '$&\u200b\u00ad')],
    ['with a capital', token.replace('s', 'S')],
    ['with typographic hyphens', token.replaceAll('-', '\u2011')],
    ['without its full stop', token.slice(0, -1)],
  ])('is read %s', (_, pasted) => {
    expect(issuerToken.read(pasted)).toEqual(issuer);
  });

  it.each([
    ['nothing', '', 'issuer-unreadable'],
    ['half of one', token.slice(0, 80), 'issuer-unreadable'],
    ['another kind', token.replace('issuer', 'badge'), 'issuer-unreadable'],
    ['version 0', token.replace(':1:', ':0:'), 'issuer-unreadable'],
    ['a later version', token.replace(':1:', ':2:'), 'newer-version'],
    ['too much', token + ' '.repeat(20_000), 'too-large'],
  ])('is refused when it is %s', (_, pasted, code) => {
    expect(() => issuerToken.read(pasted)).toThrow(code);
  });
});

describe('a pasted badge', () => {
  const terms = { organisation: randomText(), name: 'Fictional House', from: 1000, expires: 2000 };
  const issuer = signingKey();
  const text = issueBadge(issuer, terms);

  it('gives the checked name, which its statement does not show', async () => {
    const { statement, name } = await readBadge(text);
    expect([name, statement.circle, statement.body.signer]).toEqual([
      terms.name,
      terms.organisation,
      issuer.key,
    ]);
    expect(JSON.stringify(statement)).not.toContain('Fictional');
  });

  it.each([
    ['House', 'Manor'],
    ['"expires":2000', '"expires":9000'],
  ])('is refused with %s changed', async (from, to) => {
    const json = Buffer.from(text.split(':')[2], 'base64url').toString();
    const altered = `steward-badge:1:${Buffer.from(json.replace(from, to)).toString('base64url')}.`;
    await expect(readBadge(altered)).rejects.toThrow('badge-unreadable');
  });
});
