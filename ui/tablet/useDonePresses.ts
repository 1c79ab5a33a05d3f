/**
 * An unsteady finger taps twice, and a slow one is already on its way when the screen changes. Neither may confirm
 * another dose. So a confirmed prompt keeps its place until the tapping stops, and no "Done" works just after a change.
 */
import { useEffect, useRef, useState } from 'react';
import type { Agenda, AgendaItem } from '../../shared/care/agenda.ts';
import { doseKey } from '../../shared/care/doses.ts';
import { SECOND } from '../../shared/time.ts';

const SETTLING = 1.5 * SECOND;
const KEPT_IN_PLACE = 15 * SECOND;

export const keyOf = ({ id, due }: AgendaItem): string => doseKey(id, due);

export interface DonePresses {
  /** The prompts, with those that were just confirmed still among them. */
  cards: AgendaItem[];
  isReady: boolean;
  /** For every touch of the screen or a key, before its click. */
  touched: () => void;
  /** Runs `confirm` unless this press may have been meant for something else. */
  press: (confirm: () => void) => void;
}

function withJustDone({ prompts, today }: Agenda, shown: string[]): AgendaItem[] {
  const cards = [...prompts];
  shown.forEach((key, place) => {
    const done = today.find((item) => item.state === 'done' && keyOf(item) === key);
    if (done) cards.splice(place, 0, done);
  });
  return cards;
}

/** `surroundings` stands for all else that can move a button. */
export function useDonePresses(agenda: Agenda, surroundings: string): DonePresses {
  const [shownAtPress, setShownAtPress] = useState<string[]>([]);
  const [presses, setPresses] = useState(0);
  const [touches, setTouches] = useState(0);
  const [settled, setSettled] = useState<object | null>(null);
  const cards = withJustDone(agenda, shownAtPress);
  const content = JSON.stringify([
    cards.map((item) => [keyOf(item), item.state, item.reminder.text]),
    agenda.asNeeded.map(({ id, reminder, notBefore }) => [id, reminder.text, notBefore]),
    surroundings,
    presses,
  ]);
  // A layout that comes back is a new one.
  const [layout, setLayout] = useState({ content });
  if (layout.content !== content) setLayout({ content });
  const isReady = settled === layout;
  /** The layout when the finger came down, or `unready`. Null for a press that needs no finger. */
  const began = useRef<object | 'unready' | null>(null);

  useEffect(() => {
    const timer = setTimeout(() => setSettled(layout), SETTLING);
    return () => clearTimeout(timer);
  }, [layout]);
  useEffect(() => {
    if (shownAtPress.length === 0) return;
    const timer = setTimeout(() => setShownAtPress([]), KEPT_IN_PLACE);
    return () => clearTimeout(timer);
  }, [shownAtPress, touches]);

  return {
    cards,
    isReady,
    touched() {
      began.current = isReady ? layout : 'unready';
      setTouches((count) => count + 1);
    },
    press(confirm) {
      const isMeant = isReady && (began.current ?? layout) === layout;
      began.current = null;
      if (!isMeant) return;
      setShownAtPress(cards.map(keyOf));
      setPresses((count) => count + 1);
      confirm();
    },
  };
}
