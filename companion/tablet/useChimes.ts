import { useEffect, useEffectEvent, useRef } from 'react';
import { doseKey } from '../../shared/care/doses.ts';
import type { TabletView } from '../../shared/care/tablet.ts';
import { MINUTE } from '../../shared/time.ts';
import { announce, readOnly } from './voice.ts';

const CHIMES = { every: 10 * MINUTE, most: 3 };

/** Announces each prompt at its time, and twice more. What could not be heard is announced as soon as it `canSound`. */
export function useChimes(
  { now, settings, agenda }: TabletView,
  audio: AudioContext | null,
  canSound: boolean,
): void {
  const prompts = agenda.prompts.map(({ id, due, reminder: { text } }) => {
    const key = doseKey(id, due);
    const round = Math.min(CHIMES.most - 1, Math.floor((now - due) / CHIMES.every));
    return { key, text, turn: `${key} ${round} ${text}` };
  });
  const announced = useRef<string[]>([]);
  const catchUp = useEffectEvent(() => {
    const isOld = ({ turn }: { turn: string }): boolean => announced.current.includes(turn);
    readOnly(prompts.filter(isOld).map(({ key }) => key));
    if (!canSound) return;
    announce(
      audio,
      settings,
      prompts.filter((prompt) => !isOld(prompt)),
    );
    announced.current = prompts.map(({ turn }) => turn);
  });
  const turns = prompts.map(({ turn }) => turn).join('\n');
  useEffect(() => catchUp(), [turns, canSound]);
}
