import { digest } from '../crypto/bytes.ts';
import { canonicalJson } from '../crypto/canonical.ts';
import { signText, verifyText, type SigningKey } from '../crypto/keys.ts';
import { MINUTE, wholeSecond, within, type Time } from '../time.ts';
import type { Receipt } from './schema.ts';

const CONTEXT = 'steward/receipt/v1';

/** How far two clocks may differ. */
export const CLOCK_TOLERANCE = 2 * MINUTE;
/** How long a signed statement may wait for its receipt. */
export const RECEIPT_WINDOW = 30 * MINUTE;

/** All that the relay sees of a statement when it dates it. */
export function receiptSubject(statementId: string): string {
  return digest('steward/receipt-subject/v1', statementId);
}

function signedText(subject: string, { v, relay, time, session }: Omit<Receipt, 'sig'>): string {
  return canonicalJson({ v, relay, time, session, subject });
}

export function issueReceipt(
  relay: SigningKey,
  subject: string,
  time: Time,
  session: string | null,
): Receipt {
  const fields = { v: 1, relay: relay.key, time, session } as const;
  return { ...fields, sig: signText(relay, CONTEXT, signedText(subject, fields)) };
}

export async function isReceiptFor(receipt: Receipt, subject: string, relay: string): Promise<boolean> {
  return receipt.relay === relay && verifyText(relay, CONTEXT, signedText(subject, receipt), receipt.sig);
}

/** The signer's time bounds the relay's, so neither of them can move a vote. */
export function isTimely(signedAt: Time, receiptTime: Time): boolean {
  return (
    receiptTime >= wholeSecond(signedAt) - CLOCK_TOLERANCE && within(signedAt, RECEIPT_WINDOW, receiptTime)
  );
}
