import { digest, randomText } from '../crypto/bytes.ts';
import { canonicalJson } from '../crypto/canonical.ts';
import { signText, verifyText, type SigningKey } from '../crypto/keys.ts';
import type { Time } from '../time.ts';
import { KINDS, mayBeLate } from './kinds.ts';
import { isReceiptFor, isTimely, receiptSubject } from './receipt.ts';
import type { Body, BodyOf, Content, Header, Kind, Receipt, Wire } from './schema.ts';

const CONTEXT = 'steward/statement/v1';
const PROOF_CONTEXT = 'steward/phrase-proof/v1';

/** A statement whose signatures hold. Whether its signer had the right to make it is for the rules to say. */
export interface Statement<K extends Kind = Kind> {
  id: string;
  /** `body.circle`, or the statement's own id if it is a first record. */
  circle: string;
  /** The receipt's time, or the signer's for a kind that has no receipt. */
  time: Time;
  body: BodyOf<K>;
  sig: string;
  receipt: Receipt | null;
}

export function isKind<K extends Kind>(statement: Statement, kind: K): statement is Statement & Statement<K> {
  return statement.body.kind === kind;
}

/** The hash of the signed bytes, so a resent or re-encoded statement is the same statement. */
export function statementId(body: Body): string {
  return digest(CONTEXT, canonicalJson(body));
}

export type HeaderFields = Pick<Header, 'circle' | 'at'> &
  Partial<Pick<Header, 'by' | 'device' | 'roster' | 'after' | 'factors'>>;

export function compose(signer: string, fields: HeaderFields, content: Content): Body {
  const defaults = { by: null, device: null, roster: null, after: [], factors: [] };
  return { ...defaults, ...fields, ...content, v: 1, signer, nonce: randomText() };
}

/** Trusts its input: for what this device signed itself, or checked before it stored it. */
export function trusted({ body, sig, receipt }: Wire, id: string = statementId(body)): Statement {
  return { id, circle: body.circle ?? id, time: receipt?.time ?? body.at, body, sig, receipt };
}

const withoutProof = (body: Body): string => canonicalJson({ ...body, proof: null });

/** Signs a statement, which has no receipt yet. `recovery` countersigns the kinds that take a proof. */
export function signStatement(
  signer: SigningKey,
  fields: HeaderFields,
  content: Content,
  recovery?: SigningKey,
): Statement {
  const body = compose(signer.key, fields, content);
  if (recovery && 'proof' in body) {
    body.proof = { key: recovery.key, sig: signText(recovery, PROOF_CONTEXT, withoutProof(body)) };
  }
  return trusted({ body, sig: signText(signer, CONTEXT, canonicalJson(body)), receipt: null });
}

export function stamped(statement: Statement, receipt: Receipt): Statement {
  return { ...statement, time: receipt.time, receipt };
}

export function toWire({ body, sig, receipt }: Wire): Wire {
  return { body, sig, receipt };
}

async function hasValidReceipt({ id, body, receipt }: Statement, relay: string): Promise<boolean> {
  const needs = KINDS[body.kind].receipt;
  if (needs === 'none' || !receipt) return needs === 'none' && !receipt;
  if (needs === 'session' && receipt.session !== body.signer) return false;
  const timely = mayBeLate(body.kind) || isTimely(body.at, receipt.time);
  return timely && isReceiptFor(receipt, receiptSubject(id), relay);
}

/** Checks the signature, the phrase's proof and the relay's receipt. Null if any of them fails. */
export async function verifyStatement(wire: Wire, relay: string): Promise<Statement | null> {
  const { body, sig } = wire;
  if ((body.circle === null) !== (body.kind === 'person' || body.kind === 'organisation')) return null;
  let text: string;
  try {
    text = canonicalJson(body);
  } catch {
    return null;
  }
  const statement = trusted(wire, digest(CONTEXT, text));
  const proof = 'proof' in body ? body.proof : null;
  const checks = await Promise.all([
    verifyText(body.signer, CONTEXT, text, sig),
    hasValidReceipt(statement, relay),
    !proof || verifyText(proof.key, PROOF_CONTEXT, withoutProof(body), proof.sig),
  ]);
  return checks.every(Boolean) ? statement : null;
}

/** Verifies a batch, skipping the work for each statement that `held` already has with as early a receipt. */
export async function verifyNew(
  wires: readonly Wire[],
  relay: string,
  held: (id: string) => Statement | undefined,
): Promise<Statement[]> {
  const checked = await Promise.all(
    wires.map(async (wire) => {
      try {
        const { id, time } = trusted(wire);
        return (held(id)?.time ?? Infinity) <= time ? null : await verifyStatement(wire, relay);
      } catch {
        return null;
      }
    }),
  );
  return checked.filter((statement) => statement !== null);
}
