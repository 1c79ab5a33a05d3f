/** A played drill, in words. */
import type { Level } from '../shared/circles/events.ts';
import { missed, type Result, type Step } from '../shared/drill/schema.ts';
import { HOUR } from '../shared/time.ts';
import type { Played } from './play-drill.ts';

const LEVELS: Record<Level, string> = {
  normal: 'The phone is back to normal.',
  flagged: 'The phone is flagged, and whoever holds it cannot tell.',
  suspended: 'The phone is suspended.',
  rotating: 'The phone will be retired in 15 minutes, unless the phrase halts it.',
  rotated: 'The phone is retired for good.',
};

const VOUCHES = {
  'in-person': 'in person',
  'separate-channel': 'remotely, over a separate channel',
  'same-channel': 'remotely, over the channel that the request came by',
};

function deed(step: Step): string {
  switch (step.do) {
    case 'wait':
      return 'Time passes';
    case 'concern':
      return `${step.by} raises a concern`;
    case 'clear':
      return `${step.by} withdraws their concern`;
    case 'rotate':
      return `${step.by} votes to retire the phone`;
    case 'vouch':
      return `${step.by} vouches ${VOUCHES[step.remote ?? 'in-person']}`;
    case 'object':
      return `${step.by} objects to support's attestation`;
    case 'reauth':
      return `${step.by} unlocks the phone with a biometric`;
    case 'halt':
      return `${step.by} signs a halt`;
    case 'attest':
      return `${step.by} attests the request`;
    case 'admit':
    case 'welcome':
    case 'remove':
      return `${step.by} ${step.do}s ${step.member}`;
    case 'request':
      return `owner asks for access from ${step.device === 'new' ? 'a new' : 'the same'} phone${step.phrase ? ', with the phrase' : ''}`;
  }
}

const listed = (names: string[]): string => names.join(', ') || 'nobody';

function changes(before: Result, after: Result): string[] {
  const { level, device, session, waiting, beacon, duressAlerts } = after;
  const lines = [
    device !== before.device &&
      (device === 'new' ? 'A new phone takes over.' : 'The original phone is the current one again.'),
    level !== before.level &&
      (device === 'new' && level === 'normal' ? 'Its level is normal.' : LEVELS[level]),
    session !== before.session && `The relay ${session ? 'accepts' : 'refuses'} the original phone.`,
    beacon ? before.session && !session && 'Its beacon still arrives.' : 'Its beacon does not arrive.',
    waiting !== before.waiting &&
      (waiting === 1 ? 'One request waits.' : `${waiting || 'No'} requests wait.`),
    after.members.join() !== before.members.join() && `Members: ${listed(after.members)}.`,
    after.told.join() !== before.told.join() && `Told of a case: ${listed(after.told)}.`,
    duressAlerts !== before.duressAlerts && 'A duress contact is alerted.',
  ].filter((line) => line !== false);
  return lines.length > 0 ? lines : [`Still ${level}.`];
}

function clockTime(at: number): string {
  return String(Math.floor(at / HOUR)).padStart(2, '0') + new Date(at).toISOString().slice(13, 19);
}

const shown = (value: unknown): string => (Array.isArray(value) ? `[${value.join(', ')}]` : String(value));

/** What went wrong in a step. Empty if nothing did. */
export function problems({ step, result, faults }: Played): string[] {
  return [
    ...missed(step, result).map(
      (field) => `expected ${field} ${shown(step.expect?.[field])}, got ${shown(result[field])}`,
    ),
    ...faults,
  ];
}

export function story(title: string, members: string[], played: Played[]): string {
  let before: Result = {
    level: 'normal',
    waiting: 0,
    device: 'original',
    session: true,
    beacon: true,
    duressAlerts: 0,
    members,
    told: members,
  };
  const lines = played.flatMap((one) => {
    const { step, result } = one;
    const duress = 'duress' in step && step.duress ? ', under duress' : '';
    const line = `  ${clockTime(step.at)}  ${deed(step)}${duress}. ${changes(before, result).join(' ')}`;
    before = result;
    return [line, ...problems(one).map((problem) => `            FAILED: ${problem}`)];
  });
  const failed = played.filter((one) => problems(one).length > 0).length;
  return [title, ...lines, failed > 0 ? `Failed at ${failed} of ${played.length} steps.` : 'Passed.'].join(
    '\n',
  );
}
