import { nodeNetwork } from '../relay/node-network.ts';
import { signingKey } from '../shared/crypto/keys.ts';
import { hashSchema, nameSchema } from '../shared/crypto/schemas.ts';
import { errorCode } from '../shared/errors.ts';
import { issueBadge, issuerToken, withdrawBadges } from '../shared/identity/badge.ts';
import { fingerprint } from '../shared/identity/codes.ts';
import { INPUT_LIMITS } from '../shared/ipc/limits.ts';
import { readRelayUrl } from '../shared/relay/network.ts';
import { publishWithdrawal } from '../shared/relay/sessionless.ts';
import { DAY } from '../shared/time.ts';
import { command, readOptions, wholeNumber } from './command.ts';
import { readIssuerKey, writeIssuerKey, writeNew } from './issuer-files.ts';
import { UsageError } from './read-text.ts';

const HELP = `Usage: steward badge create   --key FILE --name NAME [--out FILE]
       steward badge card     --key FILE [--out FILE]
       steward badge issue    --key FILE --organisation ID --name NAME [--days N] [--out FILE]
       steward badge withdraw --key FILE --organisation ID --relay URL...

A badge says that an issuer has checked an organisation.

  create    makes an issuer: writes its secret key to FILE, and prints its public card
  card      prints that card again, for consoles to pin and for "steward relay --issuer"
  issue     prints a badge for the organisation to install; it lasts 365 days unless told
  withdraw  ends every badge that the issuer has given the organisation, on each relay named

  --organisation ID  the ID on the console's Organisation screen
  --out FILE         also write the card or the badge to FILE
  --json             print one JSON object

Exit status: 0 done, 1 a relay did not take the withdrawal, 2 bad input.`;

const text = { type: 'string' } as const;
const OPTIONS = {
  key: text,
  name: text,
  organisation: text,
  days: text,
  out: text,
  relay: { ...text, multiple: true },
} as const;
type Values = ReturnType<typeof readOptions<typeof OPTIONS>>['values'];

interface Report {
  json: { ok: boolean } & Record<string, unknown>;
  /** What is handed on. It alone goes to standard output. */
  token?: string;
  remark: string;
}

function required(values: Values, option: 'key' | 'name' | 'organisation'): string {
  const value = values[option]?.trim();
  if (!value) throw new UsageError(`--${option} is needed. See --help.`);
  if (option === 'name' && !nameSchema.safeParse(value).success) {
    throw new UsageError(`--name takes one line of at most ${INPUT_LIMITS.name} characters.`);
  }
  if (option === 'organisation' && !hashSchema.safeParse(value).success) {
    throw new UsageError("--organisation takes the 43-character ID on the console's Organisation screen.");
  }
  return value;
}

async function card(values: Values): Promise<Report> {
  const { name, signer } = await readIssuerKey(required(values, 'key'));
  const token = issuerToken.write({ key: signer.key, name });
  const print = fingerprint(signer.key);
  return {
    json: { ok: true, key: signer.key, name, fingerprint: print, card: token },
    token,
    remark: `This is the public card of ${name}. Whoever pins it should hear this fingerprint from you:\n  ${print}`,
  };
}

async function create(values: Values): Promise<Report> {
  await writeIssuerKey(required(values, 'key'), required(values, 'name'), signingKey());
  const report = await card(values);
  return {
    ...report,
    remark: `Keep ${required(values, 'key')} secret, and keep a copy of it.\n${report.remark}`,
  };
}

async function issue(values: Values): Promise<Report> {
  const terms = {
    organisation: required(values, 'organisation'),
    name: required(values, 'name'),
    from: Date.now(),
  };
  const expires = terms.from + wholeNumber(values.days ?? '365', 'days', 1, 3650) * DAY;
  const token = issueBadge((await readIssuerKey(required(values, 'key'))).signer, { ...terms, expires });
  const until = new Date(expires).toISOString();
  return {
    json: { ok: true, badge: token, expires: until },
    token,
    remark: `This is the badge of ${terms.name}, good until ${until.slice(0, 10)}. They install it under Organisation.`,
  };
}

function relayUrl(typed: string): string {
  try {
    return readRelayUrl(typed);
  } catch {
    throw new UsageError('--relay takes an https:// address, or an http:// one on this computer.');
  }
}

async function withdraw(values: Values): Promise<Report> {
  const organisation = required(values, 'organisation');
  const urls = (values.relay ?? []).map(relayUrl);
  if (urls.length === 0)
    throw new UsageError('--relay is needed: members hear of a withdrawal from their relay.');
  const withdrawal = withdrawBadges(
    (await readIssuerKey(required(values, 'key'))).signer,
    organisation,
    Date.now(),
  );
  const relays = [];
  for (const url of urls) {
    relays.push({
      url,
      error: await publishWithdrawal(nodeNetwork, url, withdrawal).then(() => null, errorCode),
    });
  }
  const lines = relays.map(({ url, error }) => {
    if (error === null) return `Withdrawn on ${url}.`;
    return `NOT withdrawn on ${url}: ${error === 'badge-unknown-issuer' ? 'it has not pinned this issuer' : 'it could not be reached, or refused'}.`;
  });
  return { json: { ok: relays.every(({ error }) => error === null), relays }, remark: lines.join('\n') };
}

const ACTIONS = new Map([
  ['create', { act: create, takes: ['name', 'out'] }],
  ['card', { act: card, takes: ['out'] }],
  ['issue', { act: issue, takes: ['organisation', 'name', 'days', 'out'] }],
  ['withdraw', { act: withdraw, takes: ['organisation', 'relay'] }],
]);

export function run(args: string[]): Promise<number> {
  return command(args, HELP, async () => {
    const { values, positionals } = readOptions(args, OPTIONS);
    const action = positionals.length === 1 ? ACTIONS.get(positionals[0] ?? '') : undefined;
    if (!action) throw new UsageError(`Say what to do: create, card, issue or withdraw.\n\n${HELP}`);
    const stray = Object.keys(values).find((option) => !['key', 'json', ...action.takes].includes(option));
    if (stray) throw new UsageError(`--${stray} has no meaning here. See --help.`);

    const { json, token, remark } = await action.act(values);
    if (token && values.out !== undefined) await writeNew(values.out, token);
    if (values.json) console.log(JSON.stringify(json));
    else if (token) console.log(token);
    console.error(remark);
    return json.ok ? 0 : 1;
  });
}
