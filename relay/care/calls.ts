/** Who may ask what. */
import type { Fact } from '../../shared/care/entries.ts';
import type { CareMethod, CareParams, CareReply } from '../../shared/care/protocol.ts';
import { readerWith } from '../../shared/care/readers.ts';
import { StewardError } from '../../shared/errors.ts';
import { CLOCK_TOLERANCE } from '../../shared/statement/receipt.ts';
import type { Time } from '../../shared/time.ts';
import * as accounts from './accounts.ts';
import { reachOf, type Care } from './care.ts';
import { setLanguage } from './languages.ts';
import { closeLink, emailOf, openLink, sendLink } from './links.ts';
import { append, logsOf, type OpenedCareLog } from './logs.ts';
import { mayRead, page, waitForChange, type Visitor } from './reading.ts';
import { getPicture, putPicture, submit } from './submitting.ts';
import { enrolTablet, takeReport } from './tablets.ts';

export interface Call {
  care: Care;
  ip: string;
  /** Its signature has been checked. */
  device: { key: string; at: Time } | undefined;
  session: string | undefined;
  /** The relay is closing. */
  gone: AbortSignal;
  /** For work that must not show in how long the answer takes. */
  later(work: () => Promise<void>): void;
}

function deviceKey({ device }: Call): string {
  if (!device) throw new StewardError('not-allowed');
  return device.key;
}

/** A tablet is excused from this, since its call for help must not depend on its clock. */
function timelyKey(call: Call): string {
  const key = deviceKey(call);
  if (Math.abs((call.device?.at ?? 0) - call.care.clock()) > CLOCK_TOLERANCE)
    throw new StewardError('clock-differs');
  return key;
}

async function computer(call: Call): Promise<accounts.Computer> {
  const known = await accounts.computerWith(call.care.store, timelyKey(call));
  if (!known) throw new StewardError('computer-unknown');
  return known;
}

async function signedIn(call: Call): Promise<accounts.Computer> {
  const known = await computer(call);
  await accounts.keepAlive(call.care, known);
  return known;
}

const email = ({ care, session = '' }: Call): Promise<string> => emailOf(care, session);

async function visitor(call: Call): Promise<Visitor> {
  if (call.session !== undefined) return { email: await email(call) };
  return (await accounts.computerWith(call.care.store, deviceKey(call))) ?? { key: deviceKey(call) };
}

function reading<T>(
  { care }: Call,
  log: string,
  who: Visitor,
  work: (opened: OpenedCareLog) => Promise<T>,
): Promise<T> {
  return care.logs.with(care, log, (opened) => {
    if (!mayRead(opened, who)) throw new StewardError('not-allowed');
    return work(opened);
  });
}

/** The only way in which a reader writes. */
async function asReader(call: Call, log: string, fact: (reader: string) => Fact): Promise<{ index: number }> {
  const who = { email: await email(call) };
  const { index } = await reading(call, log, who, (opened) =>
    append(opened, fact(readerWith(opened.log.state, who.email) ?? '')),
  );
  return { index };
}

// eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- a method with nothing to say returns nothing
type Answer<M extends CareMethod> = CareReply<M> extends null ? void : CareReply<M>;

export const HANDLERS: {
  [M in CareMethod]: (call: Call, params: CareParams<M>) => Promise<Answer<M>> | Answer<M>;
} = {
  reach: ({ care }) => reachOf(care),
  'send-link': (call, params) => call.later(() => sendLink(call.care, params.email, params.language)),
  'open-link': ({ care }, params) => openLink(care, params),

  register: (call, params) => accounts.register(call.care, timelyKey(call), params),
  async 'find-account'({ care }, { access }) {
    const { factors } = await accounts.accountOf(care, await accounts.caregiverWith(care, access));
    return { totp: factors.totp !== null, keys: factors.keys.map(({ id }) => id) };
  },
  enrol: (call, params) => accounts.enrol(call.care, timelyKey(call), call.ip, params),
  'sign-in': async (call, params) => accounts.signIn(call.care, await computer(call), params),
  'sign-out': async (call) => accounts.endSession(call.care, await computer(call)),
  async account(call) {
    const { care } = call;
    const known = await computer(call);
    const { recoveryHashes } = (await accounts.accountOf(care, known.caregiver)).factors;
    return {
      logs: await logsOf(care, care.store, known.caregiver),
      signedIn: accounts.hasSession(care, known),
      recoveryHashes,
    };
  },

  async active(call) {
    await signedIn(call);
  },
  factors: async (call) => (await accounts.accountOf(call.care, (await signedIn(call)).caregiver)).factors,
  'set-factors': async (call, params) => accounts.setFactors(call.care, await signedIn(call), params),
  submit: async (call, { signed }) => ({
    index: await submit(call.care, await signedIn(call), signed, call.ip),
  }),
  'put-picture': async (call, { log, picture }) =>
    reading(call, log, await signedIn(call), (opened) => putPicture(opened, picture)),

  'enrol-tablet': (call, { log, code }) =>
    call.care.logs.with(call.care, log, (opened) => enrolTablet(opened, deviceKey(call), code)),
  report: (call, params) =>
    call.care.logs.with(call.care, params.log, (opened) => takeReport(opened, deviceKey(call), params)),

  async reader(call) {
    const address = await email(call);
    return { email: address, logs: await logsOf(call.care, call.care.store, address) };
  },
  'close-link': ({ care, session = '' }) => closeLink(care, session),
  review: (call, { log, ...review }) =>
    asReader(call, log, (reader) => ({ action: 'reader.reviewed', reader, ...review })),
  answer: (call, { log, ...answer }) =>
    asReader(call, log, (reader) => ({ action: 'reader.answered', reader, ...answer })),

  async 'set-language'(call, { language }) {
    const person = call.session === undefined ? (await signedIn(call)).caregiver : await email(call);
    await setLanguage(call.care, person, language);
  },

  async sync(call, { log, from }) {
    const who = await visitor(call);
    return call.care.logs.with(call.care, log, (opened) => page(opened, who, from));
  },
  wait: async (call, params) => ({
    changed: await waitForChange(call.care, await visitor(call), params, call.gone),
  }),
  picture: async (call, { log, hash }) => ({
    picture: await reading(call, log, await visitor(call), (opened) => getPicture(opened, hash)),
  }),
};
