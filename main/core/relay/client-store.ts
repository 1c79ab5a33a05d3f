import type { CircleNotes, ClientStore, Parcel, Signing } from '../../../shared/client/store.ts';
import type { Wire } from '../../../shared/statement/schema.ts';
import { toWire, trusted } from '../../../shared/statement/statement.ts';
import { statement } from '../vault/statements.ts';
import type { Vault } from '../vault/vault.ts';

/** The protocol client's store, in the vault. Updates keep a row's id, and so its place in the order. */
export function vaultStore(vault: Vault): ClientStore {
  const run = (sql: string, ...values: unknown[]): void => void statement(vault.db, sql).run(...values);
  const read = <T>(sql: string, ...values: unknown[]): T[] =>
    statement<{ json: string }>(vault.db, sql)
      .all(...values)
      .map(({ json }) => JSON.parse(json) as T);

  return {
    transaction: (work) => vault.transaction(work),

    circles: () => read<CircleNotes>('SELECT notes AS json FROM circles ORDER BY rowid'),
    putCircle: (notes) =>
      run(
        'INSERT INTO circles (id, notes) VALUES (?, ?) ON CONFLICT DO UPDATE SET notes = excluded.notes',
        notes.id,
        JSON.stringify(notes),
      ),

    statements: (circle) =>
      statement<{ id: string; wire: string; decoy: number }>(
        vault.db,
        'SELECT id, wire, decoy FROM statements WHERE circle = ? ORDER BY rowid',
      )
        .all(circle)
        .map(({ id, wire, decoy }) => ({
          statement: trusted(JSON.parse(wire) as Wire, id),
          decoy: decoy === 1,
        })),
    putStatement: (circle, held) =>
      run(
        `INSERT INTO statements (circle, id, wire, decoy) VALUES (?, ?, ?, ?)
         ON CONFLICT DO UPDATE SET wire = excluded.wire, decoy = excluded.decoy`,
        circle,
        held.statement.id,
        JSON.stringify(toWire(held.statement)),
        Number(held.decoy),
      ),
    deleteStatement: (circle, id) => run('DELETE FROM statements WHERE circle = ? AND id = ?', circle, id),

    openSignings: () => read<Signing>("SELECT json FROM signings WHERE state <> 'received' ORDER BY +rowid"),
    signings: (circle) => read<Signing>('SELECT json FROM signings WHERE circle = ? ORDER BY rowid', circle),
    putSigning: (signing) =>
      run(
        `INSERT INTO signings (id, circle, state, json) VALUES (?, ?, ?, ?)
         ON CONFLICT DO UPDATE SET state = excluded.state, json = excluded.json`,
        signing.statement.id,
        signing.statement.circle,
        signing.state,
        JSON.stringify(signing),
      ),
    deleteSigning: (id) => run('DELETE FROM signings WHERE id = ?', id),

    parcels: () => read<Parcel>('SELECT json FROM parcels ORDER BY rowid'),
    putParcel: (parcel) =>
      run('INSERT INTO parcels (id, json) VALUES (?, ?)', parcel.id, JSON.stringify(parcel)),
    deleteParcel: (id) => run('DELETE FROM parcels WHERE id = ?', id),
  };
}
