/** What caregivers put into a log. */
import { actId, isAuthentic, type SignedAct } from '../../shared/care/acts.ts';
import { picturesIn } from '../../shared/care/patch.ts';
import { pictureHash, readPicture } from '../../shared/care/pictures.ts';
import { MAX_LOGS } from '../../shared/care/protocol.ts';
import { StewardError } from '../../shared/errors.ts';
import type { Computer } from './accounts.ts';
import type { Care } from './care.ts';
import { append, logsOf, type OpenedCareLog } from './logs.ts';

const MAX_PICTURES = 2000;

async function picturesOf({ store, log }: OpenedCareLog): Promise<string[]> {
  const rows = await store
    .selectFrom('care_pictures')
    .select('hash')
    .where('log', '=', log.state.id)
    .execute();
  return rows.map(({ hash }) => hash);
}

/** A picture is never deleted, since family must be able to see what a change once showed. */
export async function putPicture(opened: OpenedCareLog, picture: string): Promise<void> {
  const { care, store } = opened;
  const log = opened.log.state.id;
  const hash = pictureHash(readPicture(picture));
  const held = await picturesOf(opened);
  if (held.includes(hash)) return;
  if (held.length >= MAX_PICTURES) throw new StewardError('too-large');
  await store
    .insertInto('care_pictures')
    .values({ log, hash, body: care.sealer.seal(`picture ${log} ${hash}`, picture) })
    .execute();
}

export async function getPicture(
  { care, store, log: { state } }: OpenedCareLog,
  hash: string,
): Promise<string> {
  const row = await store
    .selectFrom('care_pictures')
    .select('body')
    .where('log', '=', state.id)
    .where('hash', '=', hash)
    .executeTakeFirst();
  if (!row) throw new StewardError('not-found');
  return care.sealer.open(`picture ${state.id} ${hash}`, row.body) as string;
}

async function take(opened: OpenedCareLog, signed: SignedAct, ip: string): Promise<number> {
  const { care, store, log } = opened;
  const { act, caregiver } = signed.body;
  const known = log.state.acts.get(actId(signed.body));
  if (known !== undefined) return known;

  const joins = act.kind === 'begin' || act.kind === 'join';
  if (joins && (await logsOf(care, store, caregiver)).length >= MAX_LOGS) throw new StewardError('too-large');
  const { index } = await append(opened, { action: 'signed', signed, ip });
  const pictures = 'patch' in act ? picturesIn(act.patch) : [];
  const held = pictures.length > 0 ? await picturesOf(opened) : [];
  if (pictures.some((hash) => !held.includes(hash))) throw new StewardError('picture-missing');
  if (act.kind === 'remove-computer') {
    await store
      .deleteFrom('care_computers')
      .where('key', '=', act.computer)
      .where('caregiver', '=', caregiver)
      .execute();
  }
  return index;
}

/** @returns the entry's place. @throws the rules' refusal, `picture-missing` or `too-large`. */
export async function submit(care: Care, computer: Computer, signed: SignedAct, ip: string): Promise<number> {
  const { body } = signed;
  const isOwn = body.computer === computer.key && body.caregiver === computer.caregiver;
  if (!isOwn || !(await isAuthentic(signed))) throw new StewardError('not-allowed');
  return care.logs.with(
    care,
    body.log ?? actId(body),
    (opened) => take(opened, signed, ip),
    body.log === null,
  );
}
