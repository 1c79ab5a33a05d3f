/** What the sign-in screen asks for, read from the data folder, so that it need not wait for the vault's thread to load. */
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import type { CallResult, Output } from '../../shared/ipc/contract.ts';
import type { IncomingCall } from '../core/actions/dispatcher.ts';
import { readPreference } from '../core/preferences.ts';
import { DOOR, vaultExists, vaultKind } from '../core/vault/presence.ts';
import type { ThreadSettings } from './thread-messages.ts';

/** After a failed try there is more to say, and the vault's thread says it. */
function isDoorClear(folder: string): boolean {
  const path = join(folder, DOOR);
  try {
    return !existsSync(path) || readFileSync(path, 'utf8').includes('"failures":0,');
  } catch {
    return false;
  }
}

/** What the dispatcher would answer before any other call, or null if only it can say. */
export function answerAtFirst(
  settings: ThreadSettings,
  { trusted, action, input }: IncomingCall,
): CallResult<unknown> | null {
  const { dataFolder, standIn, version, systemLanguage } = settings;
  const isAsked = action === 'session.status' || action === 'door.get';
  if (
    !trusted ||
    !isAsked ||
    !isDeepStrictEqual(input, {}) ||
    !vaultExists(dataFolder) ||
    !isDoorClear(dataFolder)
  )
    return null;
  const door: Output<'door.get'> = { failures: 0, onShift: [], running: false };
  const session: Output<'session.status'> = {
    phase: 'signed-out',
    kind: vaultKind(dataFolder),
    language: readPreference(dataFolder, 'language')?.language ?? systemLanguage,
    practice: false,
    standIn,
    version,
    names: null,
    role: null,
  };
  return { ok: true, value: action === 'door.get' ? door : session };
}
