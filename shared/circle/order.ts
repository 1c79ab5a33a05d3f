import type { Statement } from '../statement/statement.ts';

/**
 * One order for any arrival: by the links, then time, then id. A valid link never points forward in time,
 * so links only decide among statements of the same instant. A link to a statement that is not here blocks
 * nothing, or withholding one vote would hold up all the later ones.
 */
export function order(statements: Iterable<Statement>): { ordered: Statement[]; invalid: Statement[] } {
  const byId = new Map<string, Statement>();
  for (const statement of statements) {
    // Only a dishonest relay dates a statement twice. The earliest receipt stands.
    if (statement.time < (byId.get(statement.id)?.time ?? Infinity)) byId.set(statement.id, statement);
  }

  const parents = ({ body }: Statement): Statement[] => body.after.flatMap((id) => byId.get(id) ?? []);
  const depths = new Map<string, number>();
  // Ids are hashes over the links, so there is no cycle.
  const depth = (statement: Statement): number => {
    let found = depths.get(statement.id);
    if (found === undefined) {
      const peers = parents(statement).filter((parent) => parent.time === statement.time);
      found = Math.max(-1, ...peers.map(depth)) + 1;
      depths.set(statement.id, found);
    }
    return found;
  };

  const ordered: Statement[] = [];
  const invalid: Statement[] = [];
  for (const statement of byId.values()) {
    const backdated = parents(statement).some((parent) => parent.time > statement.time);
    (backdated ? invalid : ordered).push(statement);
  }
  ordered.sort((a, b) => a.time - b.time || depth(a) - depth(b) || (a.id < b.id ? -1 : 1));
  return { ordered, invalid };
}
