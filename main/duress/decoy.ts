/** What the duress PIN opens: a whole workspace in memory, with a relay of its own and nobody real in it. */
import { newNotes } from '../../shared/client/store.ts';
import { digest } from '../../shared/crypto/bytes.ts';
import { DAY, type Time } from '../../shared/time.ts';
import { AuditLog } from '../audit/log.ts';
import { searchableWords } from '../audit/words.ts';
import { putMark } from '../circles/marks.ts';
import { places } from '../circles/place.ts';
import { vaultStore } from '../circles/store.ts';
import { putIssuer } from '../organisation/issuers.ts';
import { badgeView } from '../organisation/trust.ts';
import { openSqlite } from '../sqlite.ts';
import type { Worker } from '../staff/staff.ts';
import { putBlankWorker, putExtras, setStanding, workerRow } from '../staff/worker-row.ts';
import type { NativeBinding } from '../vault/database.ts';
import { memoryVault } from '../vault/vault.ts';
import { newBuiltIn } from '../workspace/built-in-relay.ts';
import { foundWithoutStaff } from '../workspace/found.ts';
import { setting } from '../workspace/settings.ts';
import { Workspace } from '../workspace/workspace.ts';
import { Inventor } from './inventor.ts';

/** The same made-up people appear for this long, and then others, as residents come and go. */
const SEASON = 120 * DAY;
const PEOPLE = 6;

export async function buildDecoy(
  real: Workspace,
  worker: Worker,
  nativeBinding: NativeBinding,
): Promise<Workspace> {
  const builtIn = await newBuiltIn();
  const clock = (): Time => real.now();
  const season = clock() - (clock() % SEASON);
  const seed = digest('steward/decoy/v1', setting(real.vault.db, 'builtInRelay').databaseKey, String(season));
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
    const us = foundWithoutStaff(vault, () => season - 2 * SEASON, { name, builtIn, hosted: null });
    putBlankWorker(db, worker);
    setStanding(db, { ...worker, state: 'active' });
    putExtras(db, worker.id, { slot, key, biometric });
    const credentials = store.statements(us).map(({ statement }) => statement);
    if (badge?.state === 'valid') {
      const statement = inventor.badge(us, season - 2 * SEASON, badge.expires);
      putIssuer(db, { key: statement.body.signer, name: badge.issuer }, null);
      credentials.push(statement);
    }
    const ours = { id: us, name, key: setting(db, 'organisation').console.signing.key };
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
    changed: () => real.host.changed(),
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
      decoy.records.put({ kind: 'consent', id, circle: id, value: consent });
    }
  });
  return decoy;
}
