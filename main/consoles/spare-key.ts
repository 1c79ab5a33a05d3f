/** The organisation's key, sealed to the main console's recovery kit, which the other consoles keep for when it is lost. */
import { decode, encode } from '../../shared/crypto/bytes.ts';
import { signingKey, type SigningKey } from '../../shared/crypto/keys.ts';
import { StewardError } from '../../shared/errors.ts';
import { openSlot, sealKey, unsealKey, type Secret } from '../vault/slots.ts';
import { setting } from '../workspace/settings.ts';
import type { Workspace } from '../workspace/workspace.ts';
import { organisationKey } from './key-log.ts';
import type { RecordValue } from './record-kinds.ts';

type Spare = RecordValue<'spare-key'>;

/** The seal covers the main console's key, so no other console can have a different one revoked in its place. */
const purposeOf = ({ key, console }: Pick<Spare, 'key' | 'console'>): string =>
  `spare key 1 ${key} ${console}`;

/** Null if there is none, or it is of a key that has been replaced. */
export function currentSpare({ records, siblings }: Workspace): Spare | null {
  const spare = records.get('spare-key', '');
  return spare && spare.key === siblings.organisation?.key ? spare : null;
}

/** Null if this console has no kit. */
export async function sealSpare(
  { vault }: Workspace,
  { key, secret }: SigningKey,
  console: string,
): Promise<Spare | null> {
  const kit = setting(vault.db, 'kit');
  if (!kit) return null;
  const sealed = await sealKey(kit.slot, Buffer.from(decode(secret)), purposeOf({ key, console }));
  return { key, console, kit: sealed, kitMadeAt: kit.madeAt };
}

/** Keeps the spare in step with the kit and the key. A restored console first finds out whether its key is still the one. */
export async function shareSpare(workspace: Workspace): Promise<void> {
  const { vault, siblings, client, records } = workspace;
  const kit = setting(vault.db, 'kit');
  const isUnsure = (setting(vault.db, 'keysDue')?.reason ?? 'new-kit') !== 'new-kit';
  if (!kit || !siblings.isMain || isUnsure || currentSpare(workspace)?.kit.id === kit.slot.id) return;
  const value = await sealSpare(workspace, organisationKey(workspace), siblings.ownKey);
  client.commit(() => records.put({ kind: 'spare-key', id: '', value }));
}

/** Whether another console has held a spare of the present key, which the kit of that time opens for ever. */
export function hasSpareLeft({ siblings, client, organisation }: Workspace): boolean {
  const revokedOne = client
    .replica(organisation.id)
    .truth.statements.some(
      ({ body }) => body.kind === 'revoke-console' && body.signer === siblings.organisation?.key,
    );
  return siblings.isMain && (siblings.addresses().length > 0 || revokedOne);
}

/** Returns the key, and the key of the console that had it. @throws `no-spare-key` or `wrong-kit`. */
export async function openSpare(
  workspace: Workspace,
  secret: Secret,
): Promise<{ key: SigningKey; console: string }> {
  const spare = currentSpare(workspace);
  if (!spare) throw new StewardError('no-spare-key');
  const kit = await openSlot([spare.kit], secret);
  if (!kit) throw new StewardError('wrong-kit');
  const bytes = await unsealKey([spare.kit], kit, purposeOf(spare));
  const key = bytes && signingKey(encode(bytes));
  if (key?.key !== spare.key) throw new StewardError('no-spare-key');
  return { key, console: spare.console };
}
