// Tests enter the same PIN hundreds of times. Each secret and salt goes through the real scrypt once, and its result is kept.
import { vi } from 'vitest';

vi.mock('../main/core/vault/stretch.ts', async (original) => {
  const real: any = await original();
  const results = new Map();
  async function stretch(secret, salt) {
    const name = `${Buffer.from(salt).toString('hex')} ${secret}`;
    if (!results.has(name)) results.set(name, real.stretch(secret, salt));
    return Buffer.from(await results.get(name));
  }
  return { ...real, stretch };
});
