/** The organisation's key, sealed to the main console's recovery kit, which the other consoles keep for when it is lost. */
import { decode, encode } from '../../../shared/crypto/bytes.ts';
import { signingKey, type SigningKey } from '../../../shared/crypto/keys.ts';
import { StewardError } from '../../../shared/errors.ts';
import { setting } from '../../core/vault/settings.ts';
import { openSlot, sealKey, unsealKey, type Secret } from '../../core/vault/slots.ts';
import type { RecordValue } from '../sync/record-kinds.ts';
import { KEYS_DUE } from '../sync/settings.ts';
import { KIT } from '../workers/settings.ts';
import { organisationKey } from './key-log.ts';
import type { ConsoleServices } from './services.ts';

type Spare = RecordValue<'spare-key'>;

/** The seal covers the main console's key, so no other console can have a different one revoked in its place. */
const purposeOf = ({ key, console }: Pick<Spare, 'key' | 'console'>): string =>
  `spare key 1 ${key} ${console}`;

/** Null if there is none, or it is of a key that has been replaced. */
export function currentSpare({ records, siblings }: ConsoleServices): Spare | null {
  const spare = records.get('spare-key', '');
  return spare && spare.key === siblings.organisation?.key ? spare : null;
}

/** Null if this console has no kit. */
export async function sealSpare(
  { vault }: ConsoleServices,
  { key, secret }: SigningKey,
  console: string,
): Promise<Spare | null> {
  const kit = setting(vault.db, KIT);
  if (!kit) return null;
  const sealed = await sealKey(kit.slot, Buffer.from(decode(secret)), purposeOf({ key, console }));
  return { key, console, kit: sealed, kitMadeAt: kit.madeAt };
}

/** Keeps the spare in step with the kit and the key. A restored console first finds out whether its key is still the one. */
export async function shareSpare(services: ConsoleServices): Promise<void> {
  const { vault, siblings, client, records } = services;
  const kit = setting(vault.db, KIT);
  const isUnsure = (setting(vault.db, KEYS_DUE)?.reason ?? 'new-kit') !== 'new-kit';
  if (!kit || !siblings.isMain || isUnsure || currentSpare(services)?.kit.id === kit.slot.id) return;
  const value = await sealSpare(services, organisationKey(services), siblings.ownKey);
  client.commit(() => records.put({ kind: 'spare-key', id: '', value }));
}

/** Returns the key, and the key of the console that had it. @throws `no-spare-key` or `wrong-kit`. */
export async function openSpare(
  services: ConsoleServices,
  secret: Secret,
): Promise<{ key: SigningKey; console: string }> {
  const spare = currentSpare(services);
  if (!spare) throw new StewardError('no-spare-key');
  const kit = await openSlot([spare.kit], secret);
  if (!kit) throw new StewardError('wrong-kit');
  const bytes = await unsealKey([spare.kit], kit, purposeOf(spare));
  const key = bytes && signingKey(encode(bytes));
  if (key?.key !== spare.key) throw new StewardError('no-spare-key');
  return { key, console: spare.console };
}
