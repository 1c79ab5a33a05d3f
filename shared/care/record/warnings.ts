import type { CareWords } from '../../messages/care/index.ts';
import type { Alarm } from '../entries.ts';
import type { CareLog } from '../log.ts';

/** Why a list or a record made from this log may be wrong. `alarm` is what a device found on checking it. */
export function warningsOf({ state, lines }: CareLog, words: CareWords, alarm: Alarm | null): string[] {
  const isAltered = alarm !== null || lines.some(({ valid, unchecked }) => !valid && !unchecked);
  return [
    ...(isAltered ? [words.say('record.warning.alarm')] : []),
    ...(state.firstNewer === null ? [] : [words.say('record.warning.newer')]),
  ];
}
