/**
 * Short codes for a tablet that can be given no link. One stands for a start URL's secret, and is spent with it. It is
 * not derived from that secret, whose hash is in the log for any reader to try guesses against.
 */
import { TYPED_CODE_LIFE } from '../../shared/care/calls/tablet.ts';
import type { CareReply } from '../../shared/care/protocol.ts';
import { tabletCodeHash } from '../../shared/care/tokens.ts';
import { StewardError } from '../../shared/errors.ts';
import { randomCode, readCode } from '../../shared/identity/codes.ts';
import { within } from '../../shared/time.ts';
import type { Care } from './care.ts';
import type { OpenedCareLog } from './logs.ts';

interface Sealed {
  v: 1;
  secret: string;
}

function requireUnspent({ log }: OpenedCareLog, secret: string): void {
  if (log.state.tabletCode?.hash !== tabletCodeHash(secret)) throw new StewardError('tablet-code-spent');
}

/** It takes the place of the log's last one. @throws `tablet-code-spent`. */
export async function makeTypedCode(
  opened: OpenedCareLog,
  secret: string,
): Promise<CareReply<'make-typed-code'>> {
  requireUnspent(opened, secret);
  const { care, store, now } = opened;
  const log = opened.log.state.id;
  const code = randomCode();
  const row = {
    code: care.sealer.blind('typed code', code),
    body: care.sealer.seal(`typed code ${log}`, { v: 1, secret } satisfies Sealed),
    made_at: now,
  };
  await store
    .insertInto('care_typed_codes')
    .values({ log, ...row })
    .onConflict((conflict) => conflict.column('log').doUpdateSet(row))
    .execute();
  return { code };
}

/**
 * It can be asked again until a tablet has enrolled, in case the answer was lost.
 * @throws `tablet-code-spent`, alike for one that is wrong, used, cancelled or late.
 */
export async function openTypedCode(care: Care, typed: string): Promise<CareReply<'open-typed-code'>> {
  const row = await care.store
    .selectFrom('care_typed_codes')
    .selectAll()
    .where('code', '=', care.sealer.blind('typed code', readCode(typed) ?? ''))
    .executeTakeFirst();
  if (!row || !within(row.made_at, TYPED_CODE_LIFE, care.clock()))
    throw new StewardError('tablet-code-spent');
  const { secret } = care.sealer.open(`typed code ${row.log}`, row.body) as Sealed;
  await care.logs.with(care, row.log, (opened) => requireUnspent(opened, secret));
  return { key: care.key.key, log: row.log, secret };
}
