/** The ways in which the caller of a care call is known. */
import { StewardError } from '../../shared/errors.ts';
import { CLOCK_TOLERANCE } from '../../shared/statement/receipt.ts';
import type { Time } from '../../shared/time.ts';
import type { InFlight } from '../in-flight.ts';
import { computerWith, keepAlive, type Computer } from './accounts.ts';
import type { Care } from './care.ts';
import { emailOf } from './links.ts';
import type { Visitor } from './reading.ts';

export interface VerifiedCareRequest {
  care: Care;
  ip: string;
  /** Its signature has been checked. */
  device: { key: string; at: Time } | undefined;
  session: string | undefined;
  inFlight: InFlight;
}

function deviceKey({ device }: VerifiedCareRequest): string {
  if (!device) throw new StewardError('not-allowed');
  return device.key;
}

/** Any key that has signed just now. */
export function timelyKey(request: VerifiedCareRequest): string {
  const key = deviceKey(request);
  if (Math.abs((request.device?.at ?? 0) - request.care.clock()) > CLOCK_TOLERANCE)
    throw new StewardError('clock-differs');
  return key;
}

/** A tablet need not be timely, since its call for help must not depend on its clock. Its log says whether it is enrolled. */
export async function tabletKey(request: VerifiedCareRequest, { log }: { log: string }): Promise<string> {
  const { care, device } = request;
  // A log that does not exist is `not-found`, signed for or not.
  return device?.key ?? (await care.logs.with(care, log, () => deviceKey(request)));
}

export async function knownComputer(request: VerifiedCareRequest): Promise<Computer> {
  const known = await computerWith(request.care.store, timelyKey(request));
  if (!known) throw new StewardError('computer-unknown');
  return known;
}

/** It keeps the computer's session alive. */
export async function signedInComputer(request: VerifiedCareRequest): Promise<Computer> {
  const known = await knownComputer(request);
  await keepAlive(request.care, known);
  return known;
}

export function readerEmail({ care, session = '' }: VerifiedCareRequest): Promise<string> {
  return emailOf(care, session);
}

/** A reader's address, or the key of a caregiver who is signed in. */
export async function readerOrCaregiver(request: VerifiedCareRequest): Promise<string> {
  if (request.session !== undefined) return readerEmail(request);
  return (await signedInComputer(request)).caregiver;
}

/** Whether they may read a log is for that log to say. */
export async function visitor(request: VerifiedCareRequest): Promise<Visitor> {
  if (request.session !== undefined) return { email: await readerEmail(request) };
  const key = deviceKey(request);
  return (await computerWith(request.care.store, key)) ?? { key };
}
