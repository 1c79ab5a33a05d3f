/** What works without a session: recovery requests, halts and beacons must get through for a refused phone. */
import { z } from 'zod';
import { randomText, type Bytes } from '../crypto/bytes.ts';
import { signText, type SigningKey } from '../crypto/keys.ts';
import { StewardError } from '../errors.ts';
import { isReceiptFor, receiptSubject } from '../statement/receipt.ts';
import { receiptSchema, type Receipt } from '../statement/schema.ts';
import { stamped, toWire, type Statement } from '../statement/statement.ts';
import type { Time } from '../time.ts';
import { writeFrame } from './frame.ts';
import type { Network, Relay } from './network.ts';
import {
  depositedSchema,
  DROP_CONTEXT,
  dropText,
  infoSchema,
  refusalSchema,
  type Deposits,
  type RelayInfo,
} from './protocol.ts';

/** `seconds` is how long to wait. */
const httpRefusalSchema = refusalSchema.extend({ seconds: z.int().nonnegative().optional() });

/** Every function here throws `relay-unreachable`, or the code with which the relay refused. */
export async function ask<T>(
  network: Pick<Network, 'request'>,
  url: string,
  schema: z.ZodType<T>,
  body?: Bytes,
): Promise<T> {
  let refusal;
  try {
    const { status, text } = await network.request(url, body);
    if (status === 200) return schema.parse(JSON.parse(text));
    refusal = httpRefusalSchema.parse(JSON.parse(text));
  } catch {
    throw new StewardError('relay-unreachable');
  }
  const { error, seconds } = refusal;
  throw new StewardError(
    error === 'internal' ? 'relay-unreachable' : error,
    seconds === undefined ? {} : { seconds },
  );
}

export function fetchInfo(network: Pick<Network, 'request'>, url: string): Promise<RelayInfo> {
  return ask(network, `${url}/v1/info`, infoSchema);
}

function askForReceipt(network: Network, url: string, subject: string): Promise<Receipt> {
  return ask(network, `${url}/v1/receipts`, receiptSchema, writeFrame({ subject }));
}

/** By a receipt for nothing, since other requests from the same address cannot use up that route's limit. */
export async function fetchTime(network: Network, url: string): Promise<Time> {
  return (await askForReceipt(network, url, randomText())).time;
}

export async function stampWithoutSession(
  network: Network,
  relay: Relay,
  statement: Statement,
): Promise<Statement> {
  const subject = receiptSubject(statement.id);
  const receipt = await askForReceipt(network, relay.url, subject);
  if (!(await isReceiptFor(receipt, subject, relay.key))) throw new StewardError('relay-unreachable');
  return stamped(statement, receipt);
}

export async function drop(
  network: Network,
  url: string,
  sender: SigningKey,
  { deposits, envelopes }: { deposits: Deposits; envelopes: Bytes[] },
): Promise<(number | null)[]> {
  const sig = signText(sender, DROP_CONTEXT, dropText(deposits, envelopes));
  const frame = writeFrame({ from: sender.key, deposits, sig }, envelopes);
  return (await ask(network, `${url}/v1/drop`, depositedSchema, frame)).sequences;
}

export async function publishWithdrawal(network: Network, url: string, withdrawal: Statement): Promise<void> {
  await ask(network, `${url}/v1/withdrawals`, z.object({}), writeFrame(toWire(withdrawal)));
}

export async function forwardBeacon(
  network: Network,
  url: string,
  beacon: Statement,
  reached: string[],
): Promise<void> {
  await ask(network, `${url}/v1/beacons`, z.object({}), writeFrame({ beacon: toWire(beacon), reached }));
}
