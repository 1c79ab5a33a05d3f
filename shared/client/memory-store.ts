import type { CircleNotes, ClientStore, Held, Parcel, Signing } from './store.ts';

/** A store for clients that live only as long as a drill. Nothing in it can fail, so nothing is rolled back. */
export function memoryStore(): ClientStore {
  const circles = new Map<string, CircleNotes>();
  const statements = new Map<string, Map<string, Held>>();
  const signings = new Map<string, Signing>();
  const parcels = new Map<string, Parcel>();
  return {
    transaction: (work) => work(),
    circles: () => [...circles.values()],
    putCircle: (notes) => void circles.set(notes.id, notes),
    statements: (circle) => [...(statements.get(circle)?.values() ?? [])],
    putStatement(circle, held) {
      statements.set(
        circle,
        (statements.get(circle) ?? new Map<string, Held>()).set(held.statement.id, held),
      );
    },
    deleteStatement: (circle, id) => void statements.get(circle)?.delete(id),
    openSignings: () => [...signings.values()].filter(({ state }) => state !== 'received'),
    signings: (circle) => [...signings.values()].filter(({ statement }) => statement.circle === circle),
    putSigning: (signing) => void signings.set(signing.statement.id, signing),
    deleteSigning: (id) => void signings.delete(id),
    parcels: () => [...parcels.values()],
    putParcel: (parcel) => void parcels.set(parcel.id, parcel),
    deleteParcel: (id) => void parcels.delete(id),
  };
}
