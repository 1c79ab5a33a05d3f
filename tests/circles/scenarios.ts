/** Random drills. The model steers them, so that they reach the deep states and land on the limits in time. */
import * as fc from 'fast-check';
import { Model, playModel, type Drill, type Step } from './model.ts';

const HOUR = 3600;
const DAY = 24 * HOUR;

const clock = (seconds: number) =>
  [Math.floor(seconds / HOUR), Math.floor(seconds / 60) % 60, seconds % 60]
    .map((part) => String(part).padStart(2, '0'))
    .join(':');

const pick = <T>(from: readonly T[], roll: number): T => from[roll % from.length];

/** The last second of every limit that is running. */
function limits(model: Model): number[] {
  return [
    ...[...model.concerns.values()].map(({ at }) => at + 1800),
    ...[...model.rotates.values()].map(({ at }) => at + DAY),
    ...[...model.stays.values()]
      .flat()
      .flatMap(({ since, removal }) => [since + 7 * DAY, removal?.until ?? 0]),
    ...model.invitations.map(({ at }) => at + DAY),
    ...model.enrolments.map(({ at }) => at + 72 * HOUR),
    ...model.requests.flatMap(({ at, attested }) => [
      at + 7 * DAY,
      // An attestation made here ends in the same second as its request.
      attested === undefined ? at + 5 * DAY : attested + 48 * HOUR,
    ]),
    model.stage === 'rotating' ? model.rotatingSince + 900 : 0,
  ];
}

function nextTime(model: Model, theme: Theme, roll: number, which: number): number {
  const ahead = limits(model)
    .map((limit) => limit + pick([-1, 0, 0, 1, 1], roll >> 4))
    .filter((time) => time > model.now)
    .sort((a, b) => a - b);
  // These two need many steps within one limit.
  const isHurried = theme === 'crowds' ? model.invitations.length < 5 : theme === 'returns' && roll % 3 > 0;
  if (isHurried || roll % 16 < 11 || ahead.length === 0) return model.now + pick([1, 1, 2, 60, 300], which);
  return roll % 16 < 14 ? ahead[0] : pick(ahead, which);
}

const ANY = [
  'concern',
  'clear',
  'rotate',
  'vouch',
  'object',
  'reauth',
  'halt',
  'request',
  'remove',
  'attest',
  'admit',
  'welcome',
];

const THEMES = {
  levels: { open: ['concern', 'concern', 'concern', 'clear', 'reauth'], suspended: ['rotate'] },
  removals: { open: ['remove', 'concern', 'concern', 'concern'], suspended: ['rotate', 'request', 'vouch'] },
  takeovers: { open: ['request', 'request', 'remove', 'halt'], suspended: ['request'] },
  support: { open: ['request', 'concern'], suspended: ['request', 'rotate', 'rotate'] },
  newcomers: {
    open: ['admit', 'admit', 'concern', 'concern', 'welcome', 'clear', 'reauth', 'remove', 'wait'],
    suspended: ['wait', 'wait', 'welcome', 'request'],
  },
  crowds: { open: ['admit', 'admit', 'admit', 'remove'], suspended: ['request'] },
  returns: { open: ['request'], suspended: ['request'] },
};
type Theme = keyof typeof THEMES;

function likely(model: Model, theme: Theme): string[] {
  const request = model.requests.at(-1);
  if (model.stage === 'rotating') return ['halt', 'wait', 'wait', 'request'];
  if (theme === 'returns' && model.enrolments.length > 0 && !request) {
    if (model.enrolments.length > 1) return ['halt'];
    if (model.members.length > model.told.length) return ['request'];
    return model.members.length < model.names.length ? ['admit'] : ['remove'];
  }
  if (
    theme === 'newcomers' &&
    model.members.some((name) => model.waited(name) && !model.told.includes(name))
  ) {
    return request ? ['vouch', 'vouch', 'attest'] : ['request', 'request', 'clear'];
  }
  if (model.enrolments.length > 0 && !request) {
    return ['remove', 'remove', 'admit', 'admit', 'halt', 'request', 'request', 'concern'];
  }
  if (model.ownedOnly && !request) return ['rotate', 'rotate', 'rotate', 'request'];
  if (request && model.objectors.size > 0) {
    return request.attested === undefined ? ['attest'] : ['object', 'vouch'];
  }
  if (request && theme === 'support') {
    return request.attested === undefined ? ['attest', 'attest', 'vouch'] : ['object', 'vouch', 'wait'];
  }
  if (model.stage === 'rotated') return request ? ['vouch', 'vouch', 'attest'] : ['request'];
  if (request && theme !== 'levels') return ['vouch', 'vouch', 'vouch', 'vouch', 'remove', 'admit'];
  return THEMES[theme][model.stage];
}

const NEWCOMERS = ['n1', 'n2', 'n3', 'n4', 'n5', 'n6'];

/** Whom a step names. */
function someone(model: Model, act: string, who: number): string {
  const { names } = model;
  const absent = names.filter((name) => !model.present(name));
  const unconfirmed = names.filter((name) => model.stay(name)?.confirmed === false);
  const among = (some: string[]) => pick(some.length > 0 ? some : names, who >> 2);
  if (who % 7 === 0) return among(names);
  if (act === 'admit')
    return among((who % 2 === 0 || model.enrolments.length > 0) && absent.length > 0 ? absent : NEWCOMERS);
  if (act === 'welcome' || who % 3 === 0) return among(unconfirmed);
  // The same few keep coming back, or nobody would act after their own removal or objection.
  return among(act === 'object' || act === 'remove' || who % 4 === 0 ? names.slice(0, 2) : names);
}

function action(model: Model, theme: Theme, [roll, who, option]: number[]): Omit<Step, 'at'> {
  const act = pick(roll % 5 === 0 ? ANY : likely(model, theme), Math.floor(roll / 5));
  const member = someone(model, act, who);
  if (act === 'wait') return { do: act };
  if (act === 'attest') return { by: 'support', do: act };
  if (act === 'remove' || act === 'admit') return { by: 'owner', do: act, member };
  if (act === 'halt' || act === 'reauth') return { by: 'owner', do: act };
  if (act === 'request') {
    return { by: 'owner', do: act, device: option % 4 === 0 ? 'same' : 'new', phrase: option % 7 < 2 };
  }
  const remote = pick(['separate-channel', 'same-channel'] as const, option >> 4);
  const by = act === 'welcome' ? pick(model.names, option >> 2) : member;
  return {
    by: option % 29 === 1 ? 'stranger' : by,
    do: act,
    ...(act === 'welcome' && { member }),
    ...(option % 19 === 1 && { duress: true }),
    ...(act === 'vouch' && option % 5 === 1 && { remote }),
  };
}

const roll = fc.noBias(fc.nat(9999));

const memberArbitrary = fc.noBias(
  fc.constantFrom<Drill['members'][string]>(
    ...Array(7).fill({}),
    ...[0, 1, 5, 6, 6, 7].map((joinedDaysAgo) => ({ joinedDaysAgo })),
    { badge: 'valid', joinedDaysAgo: 0 },
    { badge: 'valid' },
    { badge: 'expired', joinedDaysAgo: 6 },
    { badge: 'expired' },
  ),
);

export const drillArbitrary: fc.Arbitrary<Drill> = fc
  .record({
    members: fc.oneof(
      { weight: 3, arbitrary: fc.array(memberArbitrary, { minLength: 1, maxLength: 7, size: 'max' }) },
      { weight: 1, arbitrary: fc.array(memberArbitrary, { minLength: 11, maxLength: 12 }) },
    ),
    theme: fc.constantFrom(...(Object.keys(THEMES) as Theme[])),
    rolls: fc.noBias(
      fc.array(fc.tuple(roll, roll, roll, roll, roll), { minLength: 1, maxLength: 45, size: 'max' }),
    ),
  })
  .map(({ members, theme, rolls }) => {
    const named = Object.fromEntries(members.map((member, index) => [`m${index + 1}`, member]));
    const model = new Model(named);
    const steps = rolls.map(([when, which, ...rest]) => {
      const step = { at: clock(nextTime(model, theme, when, which)), ...action(model, theme, rest) };
      model.play(step);
      return step;
    });
    return { name: `A random drill of ${theme}`, members: named, steps };
  });

/** Drills whose every step expects what the model gives, ready to be saved for `steward drill`. */
export async function sampleDrills(seed: number, count: number): Promise<Drill[]> {
  return (await fc.sample(drillArbitrary, { seed, numRuns: count })).map((drill) => {
    const results = playModel(drill);
    return { ...drill, steps: drill.steps.map((step, index) => ({ ...step, expect: results[index] })) };
  });
}
