import { EventEmitter } from 'node:events';
import { versionOf, type Fact } from '../../shared/care/entries.ts';
import { CareLog, logOrigin, type CareLine } from '../../shared/care/log.ts';
import { decode, randomText } from '../../shared/crypto/bytes.ts';
import { StewardError } from '../../shared/errors.ts';
import { toBase64 } from '../../shared/log/base64.ts';
import { signCheckpoint } from '../../shared/log/checkpoint.ts';
import { entryText } from '../../shared/log/entry.ts';
import type { Time } from '../../shared/time.ts';
import { lock, type Store } from '../database.ts';
import type { Care } from './care.ts';
import { invitedTo, trackInvitations, type Invited } from './invitations.ts';
import { announceEnd } from './last-letter.ts';
import { announce } from './letters.ts';
import { keepMarks } from './marks.ts';
import { firstNotes, upgradeNotes, type Notes, type StoredNotes } from './notes.ts';

const KEPT_LOGS = 2000;

/** One log, inside a transaction. */
export interface OpenedCareLog {
  care: Care;
  store: Store;
  log: CareLog;
  notes: Notes;
  invited: Invited;
  revision: number;
  now: Time;
  /** When the relay must next look at it. Anything that is appended brings this forward to now. */
  dueAt: Time;
}

export const lastLeaf = ({ leaves }: CareLog): string | null =>
  leaves.length > 0 ? toBase64(leaves.at(-1) ?? new Uint8Array()) : null;

export function checkpointOf({ care, log }: OpenedCareLog, size = log.size): string {
  const origin = logOrigin(log.state.id);
  return signCheckpoint(
    { origin, size, root: log.rootAt(size) },
    { name: origin, seed: decode(care.key.secret) },
  );
}

async function listAccess({ care, store, log: { state } }: OpenedCareLog): Promise<void> {
  const everyone = [...state.caregivers.keys(), ...[...state.readers.values()].map(({ email }) => email)];
  await store.deleteFrom('care_access').where('log', '=', state.id).execute();
  await store
    .insertInto('care_access')
    .values(everyone.map((who) => ({ who: care.sealer.blind('who', who), log: state.id })))
    .execute();
}

/**
 * Writes an entry in the log's transaction. Telling people is left to the caller.
 * @throws the rules' refusal, or `too-large`.
 */
export async function record(opened: OpenedCareLog, fact: Fact): Promise<CareLine> {
  const { care, store, log, now } = opened;
  const { id } = log.state;
  const position = log.size;
  const text = entryText(
    fact,
    { index: position, prev: lastLeaf(log), time: now, salt: randomText(16) },
    versionOf(fact),
  );
  const line = log.admit(text);
  const body = care.sealer.seal(`entry ${id} ${position}`, text);
  await store
    .insertInto('care_entries')
    .values({ log: id, position, leaf: lastLeaf(log) ?? '', body })
    .execute();
  await listAccess(opened);
  opened.dueAt = now;
  return line;
}

/** As `record`, and queues the mail about it. The mail that says that care has ended is the last. */
export async function append(opened: OpenedCareLog, fact: Fact): Promise<CareLine> {
  const { state } = opened.log;
  const readersBefore = [...state.readers.values()];
  const hadEnded = state.endedAt !== null;
  const line = await record(opened, fact);
  await trackInvitations(opened, line, readersBefore);
  if (state.endedAt === null) await announce(opened, line, readersBefore, () => checkpointOf(opened));
  else if (!hadEnded) await announceEnd(opened, line, checkpointOf(opened));
  return line;
}

export async function logsOf(care: Care, store: Store, who: string): Promise<string[]> {
  const rows = await store
    .selectFrom('care_access')
    .select('log')
    .where('who', '=', care.sealer.blind('who', who))
    .orderBy('log')
    .execute();
  return rows.map(({ log }) => log);
}

/** The relay's care logs. Each is read and changed only inside a transaction, so nothing uncommitted is ever signed. */
export class CareLogs {
  /** Emits a log's id when it has changed. */
  readonly changes = new EventEmitter().setMaxListeners(0);
  readonly #kept = new Map<string, CareLog>();

  /** `create` makes the log if there is none. @throws `not-found`, or what `work` throws, having changed nothing. */
  async with<T>(
    care: Care,
    id: string,
    work: (opened: OpenedCareLog) => Promise<T> | T,
    create = false,
  ): Promise<T> {
    return (await this.withEach(care, () => Promise.resolve([id]), work, create))[0] as T;
  }

  /** `choose` runs first, in the same transaction, and may write too. */
  async withEach<T>(
    care: Care,
    choose: (store: Store) => Promise<string[]>,
    work: (opened: OpenedCareLog) => Promise<T> | T,
    create = false,
  ): Promise<T[]> {
    const changed: string[] = [];
    const results = await care.store.transaction().execute(async (store) => {
      const each: T[] = [];
      for (const id of await choose(store)) {
        const opened = await this.#open(care, store, id, create);
        const summary = (): string =>
          JSON.stringify([opened.log.size, opened.notes, opened.revision, opened.dueAt]);
        const before = summary();
        each.push(await work(opened));
        if (summary() === before) continue;
        const row = {
          notes: care.sealer.seal(`notes ${id}`, opened.notes),
          revision: opened.revision + 1,
          due_at: Math.ceil(opened.dueAt),
        };
        await store
          .insertInto('care_logs')
          .values({ id, ...row })
          .onConflict((conflict) => conflict.column('id').doUpdateSet(row))
          .execute();
        changed.push(id);
      }
      await care.news.tell(store, 'care', changed);
      return each;
    });
    for (const id of changed) this.changes.emit(id);
    return results;
  }

  async #open(care: Care, store: Store, id: string, create: boolean): Promise<OpenedCareLog> {
    await lock(store, `care ${id}`);
    const now = Math.floor(care.clock());
    const row = await store.selectFrom('care_logs').selectAll().where('id', '=', id).executeTakeFirst();
    if (!row && !create) throw new StewardError('not-found');
    const log = await this.#load(care, store, id);
    const stored = row ? (care.sealer.open(`notes ${id}`, row.notes) as StoredNotes) : firstNotes(now);
    const { notes, marks } = upgradeNotes(stored, log);
    const invited = await invitedTo(care, store, log.state);
    const opened = {
      care,
      store,
      now,
      notes,
      log,
      invited,
      revision: row?.revision ?? 0,
      dueAt: row?.due_at ?? now,
    };
    await keepMarks(opened, marks);
    return opened;
  }

  /** The copy in memory is used only if the database still ends as it does, which a rollback undoes. */
  async #load(care: Care, store: Store, id: string): Promise<CareLog> {
    const read = (from: number): Promise<{ position: number; leaf: string; body: Uint8Array }[]> =>
      store
        .selectFrom('care_entries')
        .select(['position', 'leaf', 'body'])
        .where('log', '=', id)
        .where('position', '>=', from)
        .orderBy('position')
        .execute();
    const kept = this.#kept.get(id);
    const tail = kept ? await read(kept.size - 1) : [];
    const isCurrent = kept !== undefined && tail[0]?.leaf === lastLeaf(kept);
    const log = isCurrent ? kept : new CareLog(id);
    for (const { position, body } of isCurrent ? tail.slice(1) : await read(0)) {
      log.add(care.sealer.open(`entry ${id} ${position}`, body) as string, true);
    }
    this.#kept.delete(id);
    this.#kept.set(id, log);
    if (this.#kept.size > KEPT_LOGS) this.#kept.delete(this.#kept.keys().next().value ?? '');
    return log;
  }
}
