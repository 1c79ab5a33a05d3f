/** The issuer's key, and the badges that it gives. */
import { open } from 'node:fs/promises';
import type { AuditAction } from '../../../shared/audit/facts.ts';
import { signingKey } from '../../../shared/crypto/keys.ts';
import { StewardError } from '../../../shared/errors.ts';
import { issueBadge, issuerToken, withdrawBadges } from '../../../shared/identity/badge.ts';
import { fingerprint } from '../../../shared/identity/codes.ts';
import { INPUT_LIMITS } from '../../../shared/ipc/limits.ts';
import { parseIssuerKey, type IssuerKey } from '../../../shared/issuer/key-file.ts';
import { publishWithdrawal } from '../../../shared/relay/sessionless.ts';
import { DAY } from '../../../shared/time.ts';
import { handlersFor } from '../../core/actions/handlers.ts';
import { putSetting } from '../../core/vault/settings.ts';
import { makeBackupDue } from '../backup/schedule.ts';
import { fileOf, filesOf, putFile, type Files } from './files.ts';
import { deskOf, isOnRelay, type IssuerShift } from './services.ts';
import { ISSUER_KEY } from './settings.ts';

/** A key that is there is never replaced: it cannot be made again. */
async function openDesk({ services, worker, practice }: IssuerShift, key: IssuerKey): Promise<void> {
  if (practice) throw new StewardError('not-allowed');
  if (services.issuerDesk) throw new StewardError('no-longer-possible');
  await services.reconnect(() => {
    putSetting(services.vault.db, ISSUER_KEY, key);
    makeBackupDue(services.vault.db);
    services.audit.append({
      action: 'desk.opened',
      worker,
      person: null,
      details: { name: key.name, key: key.signer.key },
    });
  });
}

/** As `steward badge create` wrote it, or as an editor saved it again. */
async function readKeyFile(path: string): Promise<IssuerKey> {
  let bytes: Buffer;
  try {
    const file = await open(path);
    const { buffer, bytesRead } = await file
      .read(Buffer.alloc(INPUT_LIMITS.pasted))
      .finally(() => file.close());
    bytes = buffer.subarray(0, bytesRead);
  } catch {
    throw new StewardError('file-unreadable');
  }
  const encoding = { fffe: 'utf-16le', feff: 'utf-16be' }[bytes.toString('hex', 0, 2)] ?? 'utf-8';
  return parseIssuerKey(new TextDecoder(encoding).decode(bytes));
}

function applicantOf({ services }: IssuerShift, id: string): Files['applicant'] {
  const file = fileOf(services.vault.db, 'applicant', id);
  if (!file) throw new StewardError('not-found');
  return file;
}

async function decide(shift: IssuerShift, action: AuditAction, file: Files['applicant']): Promise<void> {
  const { vault, audit } = shift.services;
  const { id: organisation, name, remark, expires } = file;
  vault.transaction(() => {
    putFile(vault.db, 'applicant', { ...file, appliedAt: null });
    audit.append({
      action,
      worker: shift.worker,
      person: null,
      details: { organisation, name, remark, expires: expires ?? 0 },
    });
  });
  await deskOf(shift).send();
}

export const issuerHandlers = handlersFor<IssuerShift>()({
  'issuer.get'(shift) {
    const { issuerDesk, vault } = shift.services;
    if (!issuerDesk) return null;
    const { name, signer } = issuerDesk.key;
    const now = shift.services.now();
    const applicants = filesOf(vault.db, 'applicant').map(({ id, state, expires, ...file }) => ({
      id,
      name: file.name,
      contact: file.contact,
      about: file.about,
      fingerprint: fingerprint(id),
      appliedAt: file.appliedAt,
      state: state === 'valid' && (expires ?? 0) < now ? ('expired' as const) : state,
      expires,
      remark: file.remark,
    }));
    const card = issuerToken.write({ key: signer.key, name });
    return { name, fingerprint: fingerprint(signer.key), card, onRelay: isOnRelay(shift), applicants };
  },

  'issuer.create': (shift, { name }) => openDesk(shift, { name: name.trim(), signer: signingKey() }),

  async 'issuer.import'(shift) {
    const path = await shift.platform.askForFile();
    if (path !== null) await openDesk(shift, await readKeyFile(path));
  },

  'issuer.issue'(shift, { organisation, name, checked, days }) {
    const file = applicantOf(shift, organisation);
    if (file.name !== name) throw new StewardError('no-longer-possible');
    const from = shift.services.now();
    const expires = from + days * DAY;
    const text = issueBadge(deskOf(shift).key.signer, { organisation, name, from, expires });
    return decide(shift, 'desk.issued', {
      ...file,
      state: 'valid',
      expires,
      remark: checked,
      unsent: { kind: 'badge', text },
    });
  },

  /** A badge that it already has runs its course. */
  'issuer.decline'(shift, { organisation, reason }) {
    const file = applicantOf(shift, organisation);
    const state = file.state === 'none' ? 'declined' : file.state;
    return decide(shift, 'desk.declined', {
      ...file,
      state,
      remark: reason,
      unsent: { kind: 'declined', reason },
    });
  },

  async 'issuer.withdraw'(shift, { organisation, reason }) {
    const { network, relay } = shift.services.client;
    applicantOf(shift, organisation);
    if (isOnRelay(shift) === false) throw new StewardError('issuer-not-on-relay');
    // A millisecond on, so that it follows a badge of this same instant.
    const at = shift.services.now() + 1;
    await publishWithdrawal(network, relay.url, withdrawBadges(deskOf(shift).key.signer, organisation, at));
    const file = applicantOf(shift, organisation);
    await decide(shift, 'desk.withdrew', { ...file, state: 'withdrawn', remark: reason, unsent: null });
  },
});
