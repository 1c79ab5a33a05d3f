/** What the desk does with each memo. Anyone can write to it, so each is checked, and each kind of file has a limit. */
import { evaluate } from '../../../shared/circles/evaluate.ts';
import { speaksFor } from '../../../shared/circles/weights.ts';
import type { Memo } from '../../../shared/client/memo.ts';
import { toDeskSchema, type ToDesk } from '../../../shared/issuer/memos.ts';
import { verifyNew, verifyStatement } from '../../../shared/statement/statement.ts';
import type { CoreServices } from '../../core/services.ts';
import { countOf, deleteFile, fileOf, filesOf, putFile, type Files } from './files.ts';

export type IntakeServices = Pick<CoreServices, 'vault' | 'audit' | 'client' | 'now'>;

const LIMITS = { applicant: 2000, support: 500, card: 200_000 };

type Of<K extends ToDesk['kind']> = Extract<ToDesk, { kind: K }>;

const hasRoom = ({ vault }: IntakeServices, kind: keyof Files, id: string): boolean =>
  fileOf(vault.db, kind, id) !== undefined || countOf(vault.db, kind) < LIMITS[kind];

async function takeApplication(
  services: IntakeServices,
  signer: string,
  memo: Of<'application'>,
): Promise<boolean> {
  const { client, vault } = services;
  const { organisation: id, name, contact, about, reply } = memo;
  const world = evaluate(await verifyNew(memo.log, client.relay.key, () => undefined), [], services.now());
  const isGenuine = world.organisations.has(id) && speaksFor(world, id, signer) && reply.key === signer;
  if (!isGenuine || !hasRoom(services, 'applicant', id)) return false;
  const before = fileOf(vault.db, 'applicant', id) ?? {
    state: 'none',
    expires: null,
    remark: '',
    unsent: null,
  };
  putFile(vault.db, 'applicant', { ...before, id, name, contact, about, reply, appliedAt: services.now() });
  return true;
}

async function takeRequest(
  { client, vault }: IntakeServices,
  signer: string,
  memo: Of<'asked'>,
): Promise<void> {
  const request = await verifyStatement(memo.request, client.relay.key);
  const file = fileOf(vault.db, 'support', signer);
  const fits =
    request?.body.kind === 'request' &&
    request.body.signer === signer &&
    request.circle === file?.ticket?.circle;
  if (fits && !file.request)
    putFile(vault.db, 'support', { ...file, request: { id: request.id, time: request.time } });
}

function takeObjection({ vault, audit }: IntakeServices, id: string): boolean {
  const file = filesOf(vault.db, 'support').find(
    ({ attestation }) => attestation?.id === id && !attestation.objected,
  );
  if (!file?.attestation) return false;
  const attestation = { ...file.attestation, objected: true };
  vault.transaction(() => {
    putFile(vault.db, 'support', { ...file, attestation });
    audit.append({ action: 'support.objected', worker: null, person: null, details: { name: file.name } });
  });
  return true;
}

/** Resolves to whether someone should look. */
export async function takeAtDesk(services: IntakeServices, { signer: id, body }: Memo): Promise<boolean> {
  const memo = toDeskSchema.safeParse(body).data;
  const { db } = services.vault;
  const since = services.now();
  const known = fileOf(db, 'support', id);
  switch (memo?.kind) {
    case 'application':
      return takeApplication(services, id, memo);
    case 'objected':
      return takeObjection(services, memo.attestation);
    case 'support': {
      if (known || memo.reply.key !== id || !hasRoom(services, 'support', id)) return false;
      const { name, contact, reply } = memo;
      const blank = {
        check: null,
        ticket: null,
        request: null,
        attestation: null,
        restored: false,
        unsent: null,
      };
      putFile(db, 'support', { id, name, contact, reply, since, ...blank });
      return true;
    }
    case 'asked':
      await takeRequest(services, id, memo);
      return false;
    case 'restored':
      if (known?.attestation) putFile(db, 'support', { ...known, restored: true });
      return false;
    case 'card': {
      const { name, detail, ticket } = memo;
      if (!ticket) deleteFile(db, 'card', id);
      else if (hasRoom(services, 'card', id))
        putFile(db, 'card', { id, name, detail, ticket, since: fileOf(db, 'card', id)?.since ?? since });
      return false;
    }
    case undefined:
      return false;
  }
}
