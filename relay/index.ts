/** All that the console may use of the relay. The server and its store are loaded only when one is wanted. */
import type { Secrets } from './archive.ts';
import type { Sqlite } from './database.ts';
import type { RelayOptions, RunningRelay } from './server.ts';
import type * as Snapshot from './snapshot.ts';

export type { CareOptions, CareSettings, OutgoingMail, SendMail } from './care/care.ts';
export { checkAssertion, spendProof, type Spent } from './care/second-factor.ts';
export { ARCHIVE_ENDING, MOVE_CODE_LENGTH, moveKey } from './move-code.ts';
export { smtpSchema, smtpSender, type Smtp } from './smtp.ts';
export { nodeNetwork } from './node-network.ts';
export { useNodeSigner } from './node-signer.ts';
export { Sealer } from './care/sealer.ts';
export type { RelayOptions, RunningRelay, Secrets };

/** @throws `newer-version`, or the system's error if the port cannot be had. The database is closed by then. */
export async function startRelay(options: RelayOptions): Promise<RunningRelay> {
  return (await import('./server.ts')).startRelay(options);
}

/** The archive of a relay that is not running. It closes the database. */
export async function* archiveOf(
  database: Sqlite,
  secrets: Secrets,
  key: Uint8Array,
): AsyncGenerator<string> {
  const store = await (await import('./database.ts')).openStore(database);
  try {
    yield* (await import('./archive.ts')).writeArchive(store, secrets, key);
  } finally {
    await store.destroy();
  }
}

export const loadSnapshots = (): Promise<typeof Snapshot> => import('./snapshot.ts');
