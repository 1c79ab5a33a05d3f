/** Moving the built-in relay to a host. Its key goes with it, so every receipt and care log stays valid. */
import { ARCHIVE_ENDING, MOVE_CODE_LENGTH, moveKey } from '../../../relay/index.ts';
import { StewardError } from '../../../shared/errors.ts';
import { inFours, randomCodeOf } from '../../../shared/identity/codes.ts';
import type { Relay } from '../../../shared/relay/network.ts';
import type { Platform } from '../platform.ts';
import { writeExport } from '../vault/export-file.ts';
import { putSetting, setting } from '../vault/settings.ts';
import type { Vault } from '../vault/vault.ts';
import type { BuiltInRelay } from './built-in.ts';
import { findRelay } from './choice.ts';
import { BUILT_IN_RELAY, HOSTED_RELAY, RELAY_MOVING } from './settings.ts';

export const isMoving = ({ db }: Vault): boolean => setting(db, RELAY_MOVING);

/** The relay stays stopped from here on, so that it takes nothing that the file lacks. Null if no file was chosen. */
export async function moveOut(
  vault: Vault,
  relay: BuiltInRelay | null | undefined,
  platform: Platform,
): Promise<{ code: string; path: string } | null> {
  if (!relay) throw new StewardError('no-longer-possible');
  const path = await platform.askWhereToSave(`relay${ARCHIVE_ENDING}`);
  if (path === null) return null;
  const code = randomCodeOf(MOVE_CODE_LENGTH);
  const before = isMoving(vault);
  const mark = (moving: boolean): void => vault.transaction(() => putSetting(vault.db, RELAY_MOVING, moving));
  mark(true);
  try {
    await relay.archive(moveKey(code), (lines) => writeExport(path, lines));
  } catch (error) {
    mark(before);
    throw error;
  }
  return { code: inFours(code), path };
}

/** Null gives the move up. @throws `other-relay-there`, or as `findRelay` does. */
export async function movedRelay(vault: Vault, typed: string | null): Promise<Relay | null> {
  if (!isMoving(vault)) throw new StewardError('no-longer-possible');
  const hosted = typed === null ? null : await findRelay(typed);
  if (hosted && hosted.key !== setting(vault.db, BUILT_IN_RELAY).key.key)
    throw new StewardError('other-relay-there');
  return hosted;
}

export function endMove({ db }: Vault, hosted: Relay | null): void {
  putSetting(db, HOSTED_RELAY, hosted);
  putSetting(db, RELAY_MOVING, false);
}
