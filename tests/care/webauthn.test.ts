import { describe, expect, it } from 'vitest';
import { checkRegistration } from '../../main/core/factors/security-keys.ts';
import { checkAssertion } from '../../relay/index.ts';
import { readVector, vectorsPresent } from '../vectors.ts';

const text = (hex) => Buffer.from(hex, 'hex').toString('base64url');

function vector(name) {
  const { rpId, origin, vectors } = readVector('webauthn-l3/vectors.json');
  const { registration: made, authentication: used } = vectors.find(({ id }) => id === name);
  const [party, id] = [{ id: rpId, origin }, text(made.credential_id)];
  const response = {
    id,
    clientDataJSON: text(made.clientDataJSON),
    attestationObject: text(made.attestationObject),
  };
  const assertion = {
    id,
    clientDataJSON: text(used.clientDataJSON),
    authenticatorData: text(used.authenticatorData),
    signature: text(used.signature),
  };
  return {
    register: (by = party) => checkRegistration('hardware-key', text(made.challenge), response, by),
    signIn: (key, { challenge = text(used.challenge), verifyUser = false, ...changes } = {}) =>
      checkAssertion(key, challenge, { ...assertion, ...changes }, { party, verifyUser }),
    assertion,
  };
}

describe.skipIf(!vectorsPresent)('the W3C’s WebAuthn vectors', () => {
  it.each([
    'none-es256',
    'none-es256-long-credential-id',
    'packed-self-es256',
    'packed-es256',
    'packed-rs256',
    'packed-eddsa',
  ])('%s registers and signs in', async (name) => {
    const { register, signIn, assertion } = vector(name);
    const key = await register();
    expect(await signIn(key)).toBe(0);
    const signature = Buffer.from(assertion.signature, 'base64url');
    signature[20] ^= 1;
    expect(await signIn(key, { signature: signature.toString('base64url') })).toBeNull();
    expect(await signIn(key, { challenge: text('00'.repeat(32)) })).toBeNull();
  });

  it.each(['packed-es384', 'packed-es512', 'packed-ed448'])(
    '%s, which is not offered, is refused',
    async (name) => {
      await expect(vector(name).register()).rejects.toThrow('key-refused');
    },
  );

  it('hold for their own site only, and a touch does not pass for a fingerprint', async () => {
    const { register, signIn } = vector('none-es256');
    await expect(register({ id: 'console.localhost', origin: 'https://console.localhost' })).rejects.toThrow(
      'key-refused',
    );
    expect(await signIn(await register(), { verifyUser: true })).toBeNull();
  });
});
