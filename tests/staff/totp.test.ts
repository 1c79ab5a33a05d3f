import { execFileSync, spawnSync } from 'node:child_process';
import { base32 } from '@scure/base';
import { expect, it } from 'vitest';
import { matchCode, newTotpSecret, totpUri } from '../../main/core/factors/totp.ts';
import { readVector, vectorsPresent } from '../vectors.ts';

const skipOathtool = spawnSync('oathtool', ['--version']).status !== 0 && process.env.CI !== 'true';
if (skipOathtool) process.stderr.write('SKIPPED: the check by oathtool, which is not installed.\n');

it.skipIf(!vectorsPresent)('accepts the SHA-1 vectors of RFC 6238, and those of RFC 4226', async () => {
  const totp = readVector('otp/rfc6238-totp.json');
  const secret = base32.encode(Buffer.from(totp.secretsHex.SHA1, 'hex'));
  const rows = [
    // A six-digit code is the end of the eight-digit one.
    ...totp.vectors
      .filter((row: any) => row.mode === 'SHA1')
      .map((row: any) => [row.time, row.totp.slice(2)]),
    ...readVector('otp/rfc4226-hotp.json').vectors.map((row: any) => [row.count * 30, row.hotp]),
  ];
  expect(rows).toHaveLength(16);
  for (const [time, code] of rows) {
    expect(await matchCode(secret, code, time * 1000)).toEqual({
      step: Math.floor(time / 30),
      clockOff: null,
    });
  }
});

it.skipIf(skipOathtool)('accepts what oathtool makes from the secret in the QR code', async () => {
  for (const time of [1_800_000_000, 1_800_000_029, 5_000_000_000]) {
    const secret = newTotpSecret();
    const scanned = new URL(totpUri(secret)).searchParams.get('secret')!;
    const code = execFileSync('oathtool', ['--totp', '--base32', `--now=@${time}`, scanned], {
      encoding: 'utf8',
    });
    expect(await matchCode(secret, code, time * 1000)).toEqual({
      step: Math.floor(time / 30),
      clockOff: null,
    });
  }
});

it('puts nothing but the product in the label', () => {
  const secret = newTotpSecret();
  expect(totpUri(secret)).toBe(`otpauth://totp/Steward:Console?secret=${secret}&issuer=Steward`);
});
