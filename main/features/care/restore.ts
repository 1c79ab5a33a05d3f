/**
 * Restoring a caregiver's backup: the relay is rebuilt beside whatever is there, and then this computer is added to
 * the account as any new one is. So the relay itself takes the second factor, logs the computer and tells family.
 */
import { randomBytes } from 'node:crypto';
import { mkdirSync, renameSync } from 'node:fs';
import { basename, join } from 'node:path';
import { loadSnapshots, startRelay } from '../../../relay/index.ts';
import { recoveryHash } from '../../../shared/care/account.ts';
import { encode } from '../../../shared/crypto/bytes.ts';
import { signingKey } from '../../../shared/crypto/keys.ts';
import { errorCode, StewardError } from '../../../shared/errors.ts';
import { readCode } from '../../../shared/identity/codes.ts';
import type { Input, Output } from '../../../shared/ipc/contract.ts';
import { fault } from '../../core/fault.ts';
import type { Platform } from '../../core/platform.ts';
import type { Report } from '../../core/progress.ts';
import { openRelayFile, RELAY_FILE } from '../../core/relay/file.ts';
import { withDatabase } from '../../core/vault/database.ts';
import { removeDatabase, setAside } from '../../core/vault/folder.ts';
import { KEY_LENGTH, newKeyring, newVaultId } from '../../core/vault/keyring.ts';
import { putSetting } from '../../core/vault/settings.ts';
import { buildVault, looseVault, type Vault } from '../../core/vault/vault.ts';
import {
  archiveLines,
  readBackup,
  unlockBackup,
  type BackupFile,
  type BackupSettings,
} from './backup-file.ts';
import { fillCareVault, type NewCaregiver } from './new-vault.ts';
import { FoundAccount } from './set-up.ts';
import { LAST_BACKUP, REACH_RECORD, RESTORED_FROM } from './settings.ts';

/** How much of the work is reading the file. */
const READING = 0.8;

interface Opened {
  key: Buffer;
  settings: BackupSettings;
  passphrase: string;
  code: string;
}

interface Rebuilt {
  contents: NewCaregiver;
  storageKey: Buffer;
}

/** The header has opened, so an archive that does not is damaged, whatever it looks like. */
function asDamage(error: unknown): never {
  throw ['wrong-kit', 'backup-unreadable'].includes(errorCode(error))
    ? new StewardError('backup-damaged')
    : error;
}

/** Writes the relay's database at `path`, with this computer enrolled in it. */
async function rebuildRelay(
  platform: Platform,
  file: BackupFile,
  { key: fileKey, settings, passphrase, code }: Opened,
  path: string,
  report: Report,
): Promise<Rebuilt> {
  const { email, idle, port, publicUrl } = settings;
  const databaseKey = randomBytes(KEY_LENGTH);
  const open = (): ReturnType<typeof openRelayFile> =>
    openRelayFile(path, databaseKey, platform.nativeBinding);
  const lines = archiveLines(file, (share) => report(READING * share));
  const { restoreInto } = await loadSnapshots();
  const secrets = await restoreInto(open(), lines, fileKey).catch(asDamage);
  const key = signingKey(secrets.relayKey);
  const storageKey = Buffer.from(secrets.storageKey ?? '', 'hex');

  // On a port of its own and with no mail server, so that nothing leaves until the restore has committed.
  const care = { storageKey, publicUrl, sendMail: null, builtIn: true };
  const relay = await startRelay({ database: open(), key, clock: platform.clock, issuers: [], care, fault });
  try {
    const account = await FoundAccount.at(platform, relay, { email, passphrase });
    const enrolled = await account.enrol({ kind: 'recovery-code', code });
    const builtIn = { port, key, databaseKey: databaseKey.toString('hex') };
    return {
      storageKey,
      contents: { ...enrolled, caregiver: { ...enrolled.caregiver, idle }, hosted: null, builtIn },
    };
  } finally {
    await relay.close();
  }
}

/** A backup on its way to being restored. Nothing on this computer changes before `restore`. */
export class ChosenBackup {
  readonly #file: BackupFile;
  #opened: Opened | null = null;

  private constructor(file: BackupFile) {
    this.#file = file;
  }

  /** @throws as `readBackup` does. */
  static async at(path: string): Promise<ChosenBackup> {
    return new ChosenBackup(await readBackup(path));
  }

  view(): Output<'caregiver.chooseBackup'> {
    return { file: basename(this.#file.path), madeAt: this.#file.header.madeAt };
  }

  /** @throws `wrong-recovery-code` for what is no code at all, or as `unlockBackup` does. */
  async open({
    passphrase,
    code: typed,
  }: Input<'caregiver.openBackup'>): Promise<Output<'caregiver.openBackup'>> {
    this.#opened = null;
    const code = readCode(typed);
    if (code === null) throw new StewardError('wrong-recovery-code');
    this.#opened = { ...(await unlockBackup(this.#file, passphrase, recoveryHash(code))), passphrase, code };
    return { email: this.#opened.settings.email };
  }

  /**
   * Whatever vault and relay were there are moved aside, and only once the new ones are ready.
   * @throws `backup-damaged`, `newer-version`, `file-unreadable` or a storage failure.
   */
  async restore(platform: Platform, report: Report): Promise<Vault> {
    const opened = this.#opened;
    if (!opened) throw new StewardError('not-allowed');
    const { dataFolder, nativeBinding } = platform;
    const staged = join(dataFolder, `backup-${newVaultId()}.db`);
    try {
      mkdirSync(dataFolder, { recursive: true, mode: 0o700 });
      const rebuilt = await rebuildRelay(platform, this.#file, opened, staged, report);
      report(0.9);
      return await buildVault(
        dataFolder,
        nativeBinding,
        (key) => newKeyring(key, opened.passphrase, 'caregiver'),
        (path, key) => {
          withDatabase(path, key, nativeBinding, (db) => {
            const vault = looseVault(db);
            vault.transaction(() => this.#fill(vault, platform, opened.settings, rebuilt));
          });
          setAside(dataFolder);
          renameSync(staged, join(dataFolder, RELAY_FILE));
        },
      );
    } finally {
      removeDatabase(staged);
    }
  }

  #fill(
    vault: Vault,
    { clock }: Platform,
    { publicUrl, smtp, sizes }: BackupSettings,
    { contents, storageKey }: Rebuilt,
  ): void {
    const { db } = vault;
    const { madeAt } = this.#file.header;
    const { passphraseAt = 0, factors } = contents;
    fillCareVault(vault, Math.floor(clock()), contents);
    putSetting(db, REACH_RECORD, { storageKey: encode(storageKey), publicUrl, smtp });
    putSetting(db, LAST_BACKUP, { at: madeAt, sizes, passphraseAt, recoveryHashes: factors.recoveryHashes });
    putSetting(db, RESTORED_FROM, madeAt);
  }
}
