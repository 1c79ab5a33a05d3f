import { expect, test } from 'vitest';
import { AuditLog } from '../../main/core/audit/log.ts';
import { logSigner } from '../../main/core/audit/signer.ts';
import { memoryVault } from '../../main/core/vault/vault.ts';
import { encode } from '../../shared/crypto/bytes.ts';
import { signCheckpoint } from '../../shared/log/checkpoint.ts';
import { signIn, startWorld } from './session.ts';

test('a checkpoint is witnessed only if it extends the last one', async () => {
  const world = await startWorld();
  const { session } = await signIn(world);
  const vault = memoryVault(undefined);
  const log = new AuditLog(vault, world.clock, () => '');
  const grow = (count) => {
    for (let added = 0; added < count; added++)
      log.append({ action: 'relay.lost', worker: null, person: null, details: {} });
    return log.checkpoint().note;
  };
  const early = grow(3);
  const key = log.verifierKey();
  const offer = (note, proof = []) => session.call('witness', { key, note, proof: proof.map(encode) });
  expect(await session.call('witnessed', { key })).toEqual({ note: null });
  await offer(early);
  const later = grow(4);
  await expect(offer(later)).rejects.toThrow('checkpoint-conflict');
  await offer(later, log.consistencyProof(3, 7));
  await offer(later);

  const signer = logSigner(vault.db);
  const rewritten = signCheckpoint({ origin: signer.name, size: 7, root: new Uint8Array(32) }, signer);
  for (const note of [early, rewritten]) await expect(offer(note)).rejects.toThrow('checkpoint-conflict');
  await expect(offer(later.replace('\n7\n', '\n8\n'))).rejects.toThrow('bad-input');
  expect(await session.call('witnessed', { key })).toEqual({ note: later });
});
