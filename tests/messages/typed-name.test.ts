import { expect, it } from 'vitest';
import { plainName } from '../../shared/identity/plain-name.ts';

it('matches a name as an ordinary keyboard types it', () => {
  expect(plainName(" zoe  o'brien")).toBe(plainName('Zoë O’Brien'));
  expect(plainName('مهرناز')).toBe(plainName('مهر\u200cناز'));
});

it('tells different names apart', () => {
  expect(plainName('Maya Nair')).not.toBe(plainName('Maia Nair'));
  expect(plainName('Maya Nair')).not.toBe(plainName('Maya'));
});
