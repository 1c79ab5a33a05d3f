/**
 * A finished case without its votes: when the level changed, and nothing of who changed it. Someone who was not told
 * of that case needs this much to count the rest of the history as the others do.
 */
import { z } from 'zod';
import { timeSchema } from '../crypto/schemas.ts';
import type { Time } from '../time.ts';
import { beginRotating, caseStart, dropFlag, setLevel, suspend } from './levels.ts';
import { isLive, type Circle } from './state.ts';

const CHANGES = ['flagged', 'unflagged', 'suspended', 'rotating'] as const;
/** Stands among the flags for those whose signers are not known. */
const SOMEONE = '';

export const MAX_LEVEL_CHANGES = 2000;
export const levelChangeSchema = z.object({ type: z.enum(CHANGES), time: timeSchema });
export type LevelChange = z.infer<typeof levelChangeSchema>;

export interface Outline {
  circle: string;
  changes: readonly LevelChange[];
}

/** Its place among statements. A flag ends ahead of those of the same instant, as a deadline does. */
export const turnOf = ({ type, time }: LevelChange): number => (type === 'unflagged' ? time - 0.5 : time);

export function levelChangesBefore({ events }: Circle, limit: Time): LevelChange[] {
  return events.flatMap(({ type, time }) => {
    const change = CHANGES.find((one) => one === type);
    return change && turnOf({ type: change, time }) < limit ? [{ type: change, time }] : [];
  });
}

/** It can lift no flag and no suspension that a real vote has brought about. */
export function applyLevelChange(circle: Circle, { type, time }: LevelChange): void {
  const cause = { id: `outline ${time}`, time };
  if (type === 'unflagged') dropFlag(circle, SOMEONE, cause);
  else if (type === 'rotating' && circle.level === 'suspended') beginRotating(circle, cause);
  else if (type !== 'rotating' && isLive(circle)) {
    circle.caseSince = caseStart(circle, time);
    circle.flags.add(SOMEONE);
    if (type === 'suspended') suspend(circle, 'suspended', cause);
    else if (circle.level === 'normal') setLevel(circle, 'flagged', 'flagged', cause);
  }
}

/** Whether the circle, counted with these changes, came back to `normal` after the last of them. */
export function isFinished({ events }: Circle, changes: readonly LevelChange[]): boolean {
  const last = Math.max(...changes.map(({ time }) => time));
  const endings = events.filter(({ type }) => type === 'unflagged' || type.startsWith('restored-'));
  return changes.length === 0 || endings.some(({ time }) => time >= last);
}
