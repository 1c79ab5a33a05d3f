/** What the person is asked to take or do, and what they may take. */
import { Check, Pill } from 'lucide-react';
import type { ReactNode } from 'react';
import type { AgendaItem, OnOffer } from '../../shared/care/agenda.ts';
import type { Time } from '../../shared/time.ts';
import { Picture } from '../design/Picture.tsx';
import { KIND_ICONS, Tick, type Worded } from './panels.tsx';
import { keyOf } from './useDonePresses.ts';

interface PromptsProps extends Worded {
  items: AgendaItem[];
  isReady: boolean;
  onDone: (item: AgendaItem) => void;
}

export function Prompts({ words, items, isReady, onDone }: PromptsProps): ReactNode {
  const count = items.length === 1 ? 'one' : items.length <= 3 ? 'few' : 'many';
  return (
    <div className="tablet-prompts" data-count={count} role="alert">
      {items.map((item) => {
        const { text, picture, kind, confirm } = item.reminder;
        const Icon = KIND_ICONS[kind];
        const isDone = item.state === 'done';
        return (
          <div
            key={keyOf(item)}
            className="tablet-panel tablet-prompt"
            role="group"
            aria-label={text}
            data-done={isDone || undefined}
          >
            <div className="tablet-prompt-what">
              {picture ? <Picture hash={picture} /> : <Icon aria-hidden />}
              <div>
                <p className="tablet-label">{words.say(isDone ? 'tablet.thanks' : 'tablet.now')}</p>
                <p className="tablet-large">{text}</p>
              </div>
            </div>
            {isDone && <Tick words={words} />}
            {confirm && !isDone && (
              <button
                type="button"
                className="tablet-button tablet-done"
                aria-disabled={!isReady}
                onClick={() => onDone(item)}
              >
                <Check aria-hidden strokeWidth={3} />
                {words.say('tablet.done')}
              </button>
            )}
          </div>
        );
      })}
    </div>
  );
}

interface AsNeededProps extends Worded {
  offers: OnOffer[];
  isReady: boolean;
  when: (time: Time) => string;
  onTaken: (offer: OnOffer) => void;
}

/** Quieter than a prompt, since nobody is asking for it to be taken. */
export function AsNeeded({ words, offers, isReady, when, onTaken }: AsNeededProps): ReactNode {
  return (
    <div className="tablet-offers">
      {offers.map((offer) => {
        const { id, reminder, notBefore } = offer;
        return (
          <div key={id} className="tablet-panel tablet-offer" role="group" aria-label={reminder.text}>
            {reminder.picture ? <Picture hash={reminder.picture} /> : <Pill aria-hidden />}
            <div>
              <p className="tablet-label">
                {notBefore === null
                  ? words.say('tablet.asNeeded')
                  : words.say('tablet.asNeeded.wait', { when: when(notBefore) })}
              </p>
              <p>{reminder.text}</p>
            </div>
            {notBefore === null && (
              <button
                type="button"
                className="tablet-button"
                aria-disabled={!isReady}
                onClick={() => onTaken(offer)}
              >
                {words.say('tablet.asNeeded.taken')}
              </button>
            )}
          </div>
        );
      })}
    </div>
  );
}
