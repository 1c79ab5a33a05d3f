/** Refuses a console once its organisation's key log revokes it. */
import type { World } from '../shared/circles/state.ts';
import { speaksFor } from '../shared/circles/weights.ts';
import { StewardError } from '../shared/errors.ts';
import { MAX_EVIDENCE } from '../shared/relay/protocol.ts';
import type { Wire } from '../shared/statement/schema.ts';
import { toWire, verifyNew, type Statement } from '../shared/statement/statement.ts';
import { count, countStored, isNews, putEvidence, stored } from './circles.ts';
import type { Context } from './context.ts';
import { lock } from './database.ts';
import { putRefusals } from './enforcement.ts';

/** An organisation can certify any key, so only one that has itself signed for the organisation is refused. */
function revokedKeys(world: World, id: string, statements: readonly Statement[]): string[] {
  const signers = new Set(statements.flatMap(({ body }) => (body.by === id ? [body.signer] : [])));
  const revoked = statements.flatMap(({ id: one, body }) =>
    body.kind === 'revoke-console' && world.outcomes.get(one) === 'counted' ? [body.key] : [],
  );
  return [...new Set(revoked)].filter((key) => signers.has(key) && !speaksFor(world, id, key)).sort();
}

/**
 * @returns the consoles that are now refused.
 * @throws `not-allowed` unless `from` is one of the organisation's consoles, or `too-large`.
 */
export async function giveKeyLog(
  context: Context,
  from: string,
  id: string,
  wires: Wire[],
): Promise<string[]> {
  const known = await stored(context.store, id);
  const verified = await verifyNew(wires, context.key.key, (one) => known.get(one));
  const given = verified.filter(
    ({ circle, body }) => (circle === id || body.by === id) && !('text' in body || 'name' in body),
  );

  const refused = await context.store.transaction().execute(async (store) => {
    await lock(store, id);
    const held = await stored(store, id);
    const fresh = given.filter((statement) => isNews(held, statement));
    const { world, statements } = count(context, id, [...held.values(), ...fresh]);
    if (!world.organisations.has(id) || !speaksFor(world, id, from)) throw new StewardError('not-allowed');

    const keys = revokedKeys(world, id, statements);
    // Only the organisation's key can make the log grow, so a stolen console cannot fill it.
    const proofs = new Map(fresh.filter(({ body }) => body.by === id).map((one) => [one.body.signer, one]));
    for (const { body } of held.values()) if (body.by === id) proofs.delete(body.signer);
    const added = [
      ...fresh.filter((one) => one.circle === id && world.outcomes.get(one.id) === 'counted'),
      ...[...proofs].flatMap(([key, proof]) => (key === from || keys.includes(key) ? [proof] : [])),
    ];
    if (held.size + added.length > MAX_EVIDENCE) throw new StewardError('too-large');
    await putEvidence(store, id, added);
    await putRefusals(context, store, id, keys, null);
    return keys;
  });
  for (const key of refused) context.hub.cut(key);
  return refused;
}

/** Null if `id` is a circle, whose phone must learn nothing. */
export async function keyLogOf(
  context: Context,
  id: string,
): Promise<{ wires: Wire[]; consoles: string[] } | null> {
  const { world, statements } = await countStored(context, id);
  const organisation = world.organisations.get(id);
  if (!organisation) return null;
  return {
    wires: statements.filter(({ circle }) => circle === id).map(toWire),
    consoles: [...organisation.consoles.keys()],
  };
}
