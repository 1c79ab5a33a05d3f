/** The parts of the tablet's screen. None of them opens over another, and none has to be closed. */
import { CalendarDays, Check, Footprints, Phone, Pill, Star, Utensils, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import type { AgendaItem } from '../../shared/care/agenda.ts';
import type { Contact, Item, Reminder } from '../../shared/care/settings.ts';
import type { TabletView } from '../../shared/care/tablet.ts';
import { dialled } from '../../shared/care/values.ts';
import type { CareWords } from '../../shared/messages/care/index.ts';
import { Picture } from '../design/Picture.tsx';

export const KIND_ICONS: Record<Reminder['kind'], LucideIcon> = {
  medication: Pill,
  meal: Utensils,
  appointment: CalendarDays,
  activity: Footprints,
  other: Star,
};

/** In characters. A longer one is set smaller, since half an instruction is worse than a small one. */
const LONG_PROMPT = 60;

interface Worded {
  words: CareWords;
}

export function Prompt({
  words,
  item,
  onDone,
}: Worded & { item: AgendaItem; onDone: () => void }): ReactNode {
  const { text, picture, kind, confirm } = item.reminder;
  const Icon = KIND_ICONS[kind];
  return (
    <div className="tablet-panel tablet-prompt" role="alert">
      <div className="tablet-prompt-what">
        {picture ? <Picture hash={picture} /> : <Icon aria-hidden />}
        <div>
          <p className="tablet-label">{words.say('tablet.now')}</p>
          <p className="tablet-large" data-long={text.length > LONG_PROMPT || undefined}>
            {text}
          </p>
        </div>
      </div>
      {confirm && (
        <button type="button" className="tablet-button tablet-done" onClick={onDone}>
          <Check aria-hidden strokeWidth={3} />
          {words.say('tablet.done')}
        </button>
      )}
    </div>
  );
}

interface HelpProps extends Worded {
  state: NonNullable<TabletView['help']>;
  number: string;
  onClose: () => void;
}

export function Help({ words, state, number, onClose }: HelpProps): ReactNode {
  return (
    <div className="tablet-panel tablet-prompt" role="alert">
      <p className="tablet-large">{words.say(`tablet.help.${state}`, { number })}</p>
      {state !== 'asking' && <p>{words.say(`tablet.help.${state}.more`, { number })}</p>}
      <div className="tablet-choices">
        <a className="tablet-button tablet-urgent" href={`tel:${dialled(number)}`}>
          <Phone aria-hidden />
          {words.say('tablet.call', { name: number })}
        </a>
        <button type="button" className="tablet-button" onClick={onClose}>
          {words.say('tablet.help.close')}
        </button>
      </div>
    </div>
  );
}

interface ListProps extends Worded {
  items: AgendaItem[];
  /** Larger text leaves room for fewer. */
  roomy: boolean;
  clock: (time: string) => string;
}

/** What is over and was not confirmed is left out. On a list it would invite a late dose. */
export function TodayList({ words, items, roomy, clock }: ListProps): ReactNode {
  const coming = items.filter(({ state }) => state === 'later' || state === 'now');
  const shown = [...items.filter(({ state }) => state === 'done').slice(roomy ? -2 : -1), ...coming].slice(
    0,
    roomy ? 5 : 3,
  );
  return (
    <div className="tablet-panel">
      <p className="tablet-label">{words.say('tablet.today')}</p>
      <ul className="tablet-list">
        {shown.map(({ id, due, time, state, reminder }) => (
          <li key={`${id} ${due}`} data-done={state === 'done' || undefined}>
            <strong>{time === null ? words.say('tablet.allDay') : clock(time)}</strong>
            <span>{reminder.text}</span>
            {state === 'done' && (
              <span className="tablet-tick">
                <Check aria-hidden strokeWidth={3} />
                {words.say('tablet.done')}
              </span>
            )}
          </li>
        ))}
      </ul>
      {coming.length === 0 && <p>{words.say('tablet.nothing')}</p>}
    </div>
  );
}

export function Photo({ photo: { picture, caption } }: { photo: Item<'photos'> }): ReactNode {
  return (
    <figure className="tablet-panel tablet-photo">
      <Picture hash={picture} />
      {caption && <figcaption>{caption}</figcaption>}
    </figure>
  );
}

export function Message({
  words,
  message: { text, from },
}: Worded & { message: Item<'messages'> }): ReactNode {
  return (
    <div className="tablet-panel tablet-message">
      {from && <p className="tablet-label">{words.say('tablet.from', { name: from })}</p>}
      <p>{text}</p>
    </div>
  );
}

export function Contacts({ words, contacts }: Worded & { contacts: [string, Contact][] }): ReactNode {
  return (
    <ul className="tablet-contacts" aria-label={words.say('tablet.people')}>
      {contacts.map(([id, { name, relation, picture, numbers }]) => (
        <li key={id}>
          <a className="tablet-button" href={`tel:${dialled(numbers[0] ?? '')}`}>
            {picture ? <Picture hash={picture} /> : <Phone aria-hidden />}
            <span>
              {words.say('tablet.call', { name })} <small>{relation}</small>
            </span>
          </a>
        </li>
      ))}
    </ul>
  );
}
