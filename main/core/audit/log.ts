import { hash } from 'node:crypto';
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { AuditFact } from '../../../shared/audit/facts.ts';
import type { AuditCheck, AuditPage } from '../../../shared/audit/views.ts';
import { randomText, utf8 } from '../../../shared/crypto/bytes.ts';
import { StewardError } from '../../../shared/errors.ts';
import type { Input } from '../../../shared/ipc/contract.ts';
import { toBase64 } from '../../../shared/log/base64.ts';
import { LogChecker } from '../../../shared/log/checker.ts';
import { signCheckpoint, signedBy } from '../../../shared/log/checkpoint.ts';
import { entryText } from '../../../shared/log/entry.ts';
import { formatLine, type ExportHeader } from '../../../shared/log/export.ts';
import { consistencyProof, inclusionProof, leafHash, rootHash } from '../../../shared/log/merkle.ts';
import { signNote, verifierKeyOf } from '../../../shared/log/note.ts';
import { selectionText, type PartialHeader, type PartialLine } from '../../../shared/log/partial.ts';
import type { Clock } from '../../../shared/time.ts';
import type { Report } from '../progress.ts';
import { writeExport } from '../vault/export-file.ts';
import { statement } from '../vault/statements.ts';
import { withStorage } from '../vault/storage-error.ts';
import type { Vault } from '../vault/vault.ts';
import { batchesOf } from './lines.ts';
import { isIntact } from './quick-check.ts';
import { groupOf, indexEntry, searchEntries } from './search.ts';
import { logSigner } from './signer.ts';
import { appendLeaf, nodeReader, treeSize } from './tree.ts';

const sha256 = (bytes: Uint8Array): Uint8Array => hash('sha256', bytes, 'buffer');

/** Copies the two fields, so that a richer object passed in cannot leave its secrets in the log for good. */
const named = (who: AuditFact['person']): AuditFact['person'] => who && { id: who.id, name: who.name };

/**
 * The console's own log. All of its state is in the vault and none in memory, so a rollback undoes everything.
 * Any method can throw `vault-damaged`, and any that writes can throw `disk-full`.
 */
export class AuditLog {
  readonly #vault: Vault;
  readonly #clock: Clock;
  readonly #describe: (fact: AuditFact) => string;

  /** `describe` gives the sentence that the screen shows, which is what a search looks in. */
  constructor(vault: Vault, clock: Clock, describe: (fact: AuditFact) => string) {
    this.#vault = vault;
    this.#clock = clock;
    this.#describe = describe;
  }

  /**
   * Call it inside the action's transaction, so that the action fails if logging does.
   * @throws `too-large`, or `bad-input` for a fact with no canonical form.
   */
  append(fact: AuditFact): void {
    const { db } = this.#vault;
    const { action, details } = fact;
    const body = { action, details, worker: named(fact.worker), person: named(fact.person) };
    const write = (): void => {
      const index = treeSize(db);
      if (index === 0) logSigner(db);
      const prev = index === 0 ? null : toBase64(nodeReader(db)(0, index - 1));
      const time = Math.floor(this.#clock());
      const entry = entryText(body, { index, prev, time, salt: randomText(16) });
      statement(
        db,
        'INSERT INTO audit_entries (position, entry, time, action_group, person) VALUES (?, ?, ?, ?, ?)',
      ).run(index, entry, time, groupOf(action), body.person?.id ?? null);
      appendLeaf(db, index, leafHash(utf8(entry), sha256));
      indexEntry(db, index, body, this.#describe(body));
    };
    // A savepoint would make the search index write itself out for each entry.
    if (db.inTransaction) withStorage(write);
    else this.#vault.transaction(write);
  }

  search(query: Input<'audit.search'>): AuditPage {
    return withStorage(() => searchEntries(this.#vault.db, query));
  }

  size(): number {
    return withStorage(() => treeSize(this.#vault.db));
  }

  verifierKey(): string {
    return withStorage(() => verifierKeyOf(logSigner(this.#vault.db)));
  }

  /** Hand out no checkpoint from a transaction that may yet roll back: the log would seem rewritten for ever. */
  checkpoint(): { note: string; size: number } {
    const { db } = this.#vault;
    return withStorage(() => {
      const signer = logSigner(db);
      const size = treeSize(db);
      const root = rootHash(size, nodeReader(db));
      return { note: signCheckpoint({ origin: signer.name, size, root }, signer), size };
    });
  }

  /** @throws `bad-input` unless `from <= to <= size()`. */
  consistencyProof(from: number, to: number): Uint8Array[] {
    if (to > this.size()) throw new StewardError('bad-input');
    return withStorage(() => consistencyProof(from, to, nodeReader(this.#vault.db)));
  }

  /** Rehashes every entry against the stored tree, and against the witness's checkpoint if there is one. */
  async verify(
    witnessedNote: string | null,
    report?: Report,
  ): Promise<{ size: number; fault: AuditCheck['fault'] }> {
    const { header, size } = await this.#snapshot();
    const heads = [header.checkpoint, witnessedNote].flatMap((note) =>
      note === null ? [] : [signedBy(note, header.key)],
    );
    if (
      heads.every((head) => head !== null) &&
      heads.every(({ origin }) => origin === heads[0]?.origin) &&
      (await isIntact(this.#vault, size, heads, report))
    )
      return { size, fault: null };
    const checker = new LogChecker(header, { witnessed: witnessedNote, hash: sha256 });
    for (const batch of batchesOf(this.#vault, size, report)) {
      for (const line of batch) checker.add(line);
      await nextTurn();
    }
    return { size, fault: checker.finish().fault };
  }

  /**
   * Writes the log as it stands, faults included, and returns the number of entries.
   * @throws `file-unwritable` or `disk-full`.
   */
  async exportTo(path: string, report?: Report): Promise<number> {
    const vault = this.#vault;
    const { header, size } = await this.#snapshot();
    function* chunks(): Generator<string> {
      yield formatLine(header);
      for (const batch of batchesOf(vault, size, report)) yield batch.map(formatLine).join('');
    }
    await writeExport(path, chunks());
    return size;
  }

  /** Writes the entries about one person, each with its proof, and returns how many. @throws as `exportTo` does. */
  async exportAbout(person: string, path: string): Promise<number> {
    const { header, size } = await this.#snapshot();
    const { db } = this.#vault;
    const lines = withStorage(() =>
      statement<{ index: number; entry: string }>(
        db,
        'SELECT position AS "index", entry FROM audit_entries WHERE person = ? AND position < ? ORDER BY position',
      )
        .all(person, size)
        .map((row): PartialLine => ({
          ...row,
          proof: inclusionProof(row.index, size, nodeReader(db)).map(toBase64),
        })),
    );
    const selection = signNote(
      selectionText(
        header.checkpoint,
        lines.map(({ index }) => index),
      ),
      logSigner(db),
    );
    const first: PartialHeader = { partial: 1, ...header, selection };
    await writeExport(path, [first, ...lines].map(formatLine));
    return lines.length;
  }

  async #snapshot(): Promise<{ header: ExportHeader; size: number }> {
    // Transactions are synchronous, so after any wait the caller's has committed or rolled back.
    if (this.#vault.db.inTransaction) await nextTurn();
    const { note, size } = this.checkpoint();
    return { header: { checkpoint: note, key: this.verifierKey() }, size };
  }
}
