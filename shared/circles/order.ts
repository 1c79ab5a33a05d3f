import type { Statement } from '../statement/statement.ts';

/**
 * Whether `statement`, which follows `parent`, is dated before it. Only the relay's dates are compared. A name
 * never reaches the relay, so a link to one must not decide anything.
 */
export function isBackdated(statement: Statement, parent: Statement): boolean {
  return parent.time > statement.time && parent.receipt !== null && parent.body.kind !== 'name';
}

/** The length of each statement's longest chain of links within its own instant. */
function depthsOf(byId: ReadonlyMap<string, Statement>): Map<string, number> {
  const depths = new Map<string, number>();
  // Not recursive, as anyone can sign a chain longer than the call stack. Ids hash the links, so it has no cycle.
  const pending = [...byId.values()];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { id, time, body } = next;
    if (depths.has(id)) continue;
    const peers = body.after.flatMap((link) => byId.get(link) ?? []).filter((peer) => peer.time === time);
    const unknown = peers.filter((peer) => !depths.has(peer.id));
    if (unknown.length > 0) pending.push(next, ...unknown);
    else depths.set(id, Math.max(-1, ...peers.map((peer) => depths.get(peer.id) ?? 0)) + 1);
  }
  return depths;
}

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

  const ordered: Statement[] = [];
  const invalid: Statement[] = [];
  for (const statement of byId.values()) {
    const parents = statement.body.after.flatMap((id) => byId.get(id) ?? []);
    (parents.some((parent) => isBackdated(statement, parent)) ? invalid : ordered).push(statement);
  }
  const depths = depthsOf(byId);
  const depth = ({ id }: Statement): number => depths.get(id) ?? 0;
  ordered.sort((a, b) => a.time - b.time || depth(a) - depth(b) || (a.id < b.id ? -1 : 1));
  return { ordered, invalid };
}
