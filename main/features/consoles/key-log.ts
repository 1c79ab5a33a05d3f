/**
 * Writing to the organisation's key log. Each addition is also left at the relay, in a mailbox that only the key which
 * signed it opens. Whoever brings that key back, from a backup or a spare, learns there what it has done since.
 */
import { setTimeout as sleep } from 'node:timers/promises';
import { statementParcels } from '../../../shared/client/parcels.ts';
import { stampNow } from '../../../shared/client/publish.ts';
import { digest } from '../../../shared/crypto/bytes.ts';
import { sealingKey, signingKey, type SigningKey } from '../../../shared/crypto/keys.ts';
import { StewardError } from '../../../shared/errors.ts';
import { addressOf, type Device } from '../../../shared/identity/address.ts';
import { statementsIn, visit } from '../../../shared/relay/visit.ts';
import type { Content } from '../../../shared/statement/schema.ts';
import { signStatement, type Statement } from '../../../shared/statement/statement.ts';
import { SECOND } from '../../../shared/time.ts';
import { setting } from '../../core/vault/settings.ts';
import { OWN_KEYS } from '../sync/settings.ts';
import type { ConsoleServices } from './services.ts';

const PATIENCE = 30 * SECOND;

function archiveOf({ secret }: SigningKey): Device {
  const derive = (part: string): string => digest('steward/key-log-archive/v1', part, secret);
  return {
    signing: signingKey(derive('signing')),
    sealing: sealingKey(derive('sealing')),
    mailboxSalt: derive('mailbox'),
  };
}

/** @throws `main-console-only`. */
export function organisationKey({ vault, siblings }: ConsoleServices): SigningKey {
  const { key } = setting(vault.db, OWN_KEYS);
  if (!key || !siblings.isMain) throw new StewardError('main-console-only');
  return key;
}

/** Signs each statement after the one before. @throws `relay-unreachable`. */
export async function signForOrganisation(
  { client, organisation }: ConsoleServices,
  key: SigningKey,
  ...contents: Content[]
): Promise<Statement[]> {
  const signed: Statement[] = [];
  for (const content of contents) {
    const header = {
      circle: organisation.id,
      at: client.clock(),
      after: signed.slice(-1).map((one) => one.id),
    };
    signed.push(await stampNow(client, signStatement(key, header, content)));
  }
  return signed;
}

function take({ client, organisation, siblings }: ConsoleServices, statements: Statement[]): void {
  client.replica(organisation.id).add(statements);
  // The consoles must hear before their circles' members write to them.
  siblings.review();
  client.recountAll();
}

/** Call it inside `client.commit`. */
export function addToKeyLog(services: ConsoleServices, key: SigningKey, statements: Statement[]): void {
  const { client, organisation } = services;
  const archive = addressOf(archiveOf(key));
  take(services, statements);
  // One to a parcel: the relay keeps a sender's newest envelope longest, and that one must make sense alone.
  client.post(statements.flatMap((one) => statementParcels(archive, organisation.id, [one])));
}

/** Takes in whatever `key` has signed on another computer. @throws `relay-unreachable`. */
export async function catchUpWithKey(services: ConsoleServices, key: SigningKey): Promise<void> {
  const { client, organisation } = services;
  const archive = archiveOf(key);
  const letters = await Promise.race([
    visit(client.network, client.relay, archive, (_, mail) => mail.letters),
    sleep(PATIENCE, null, { ref: false }),
  ]);
  if (letters === null) throw new StewardError('relay-unreachable');
  const news = (await statementsIn(letters, client.relay, archive)).filter(
    ({ id, circle, body }) =>
      circle === organisation.id && body.signer === key.key && !client.replica(circle).get(id),
  );
  if (news.length > 0) services.client.commit(() => take(services, news));
}
