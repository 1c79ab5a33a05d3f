import { expect, test } from 'vitest';
import { findRelay } from '../../main/core/relay/choice.ts';
import { startWorld } from '../relay/session.ts';

test('the address of one of its pages leads to the relay', async () => {
  const { address } = await startWorld();
  for (const rest of ['', '/', '/phone', '/family/', '/tablet/#code '])
    expect(await findRelay(address.url + rest)).toEqual(address);
});
