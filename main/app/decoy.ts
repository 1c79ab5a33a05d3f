/** What the duress PIN opens: a whole workspace in memory, with a relay of its own and nobody real in it. */
import { newNotes } from '../../shared/client/store.ts';
import { digest } from '../../shared/crypto/bytes.ts';
import { DAY, type Time } from '../../shared/time.ts';
import { AuditLog } from '../core/audit/log.ts';
import { searchableWords } from '../core/audit/words.ts';
import { newBuiltIn } from '../core/relay/built-in.ts';
import { vaultStore } from '../core/relay/client-store.ts';
import { BUILT_IN_RELAY } from '../core/relay/settings.ts';
import type { NativeBinding } from '../core/vault/database.ts';
import { setting } from '../core/vault/settings.ts';
import { openSqlite } from '../core/vault/sqlite.ts';
import { memoryVault } from '../core/vault/vault.ts';
import type { Worker } from '../core/worker.ts';
import { putMark } from '../features/circles/marks.ts';
import { places } from '../features/circles/place.ts';
import { Inventor } from '../features/duress/inventor.ts';
import { badgeView } from '../features/organisation/trust.ts';
import { fillWithoutStaff } from '../features/staff/new-vault.ts';
import { putIssuer } from '../features/sync/pinned-issuers.ts';
import { OWN_KEYS } from '../features/sync/settings.ts';
import { putBlankWorker, putExtras, setStanding, workerRow } from '../features/workers/worker-row.ts';
import { Workspace } from './workspace.ts';

/** The same made-up people appear for this long, and then others, as residents come and go. */
const SEASON = 120 * DAY;
const PEOPLE = 6;

export async function buildDecoy(
  { services: real, host }: Workspace,
  worker: Worker,
  nativeBinding: NativeBinding,
): Promise<Workspace> {
  const builtIn = await newBuiltIn();
  const clock = (): Time => real.now();
  const season = clock() - (clock() % SEASON);
  const seed = digest('steward/decoy/v1', setting(real.vault.db, BUILT_IN_RELAY).databaseKey, String(season));
  const inventor = new Inventor(
    seed,
    places(real).flatMap(({ world, person }) => [person.name, ...world.names.values()]),
  );
  const { name } = real.organisation;
  const badge = badgeView(real);
  const { slot, key, biometric } = workerRow(real.vault.db, worker.id);

  const vault = memoryVault(nativeBinding);
  const { db } = vault;
  const store = vaultStore(vault);
  let loggedAt = 0;
  const audit = new AuditLog(vault, () => loggedAt, searchableWords);
  const people = vault.transaction(() => {
    const us = fillWithoutStaff(vault, () => season - 2 * SEASON, { name, builtIn, hosted: null });
    putBlankWorker(db, worker);
    setStanding(db, { ...worker, state: 'active' });
    putExtras(db, worker.id, { slot, key, biometric });
    const credentials = store.statements(us).map(({ statement }) => statement);
    if (badge?.state === 'valid') {
      const statement = inventor.badge(us, season - 2 * SEASON, badge.expires);
      putIssuer(db, { key: statement.body.signer, name: badge.issuer }, null);
      credentials.push(statement);
    }
    const ours = { id: us, name, key: setting(db, OWN_KEYS).console.signing.key };
    return Array.from({ length: PEOPLE }, (_, index) => {
      loggedAt = inventor.during(season - SEASON + (index * SEASON) / (PEOPLE + 1));
      const { person, statements, joined } = inventor.circle(ours, loggedAt);
      store.putCircle(newNotes(person.id, 'member'));
      for (const statement of [...credentials, ...statements])
        store.putStatement(person.id, { statement, decoy: false });
      putMark(db, person.id, 'logged', joined);
      audit.append({ action: 'signed.accept', worker, person, details: {} });
      audit.append({ action: 'consent.recorded', worker, person, details: {} });
      audit.append({ action: 'circle.joined', worker: null, person, details: { member: name } });
      return { id: person.id, at: loggedAt };
    });
  });

  const decoy = new Workspace(vault, {
    clock,
    uptime: clock,
    openRelayDatabase: () => openSqlite(':memory:', nativeBinding),
    changed: () => host.changed(),
    progress: host.progress,
    alert: () => undefined,
  });
  vault.transaction(() => {
    for (const { id, at } of people) {
      const consent = {
        scope: ['messages' as const],
        by: worker.name,
        at,
        expires: at + 3 * SEASON,
        withdrawn: false,
      };
      decoy.services.records.put({ kind: 'consent', id, circle: id, value: consent });
    }
  });
  return decoy;
}
