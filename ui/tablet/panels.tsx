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

export interface Worded {
  words: CareWords;
}

export function Tick({ words }: Worded): ReactNode {
  return (
    <span className="tablet-tick">
      <Check aria-hidden strokeWidth={3} />
      {words.say('tablet.done')}
    </span>
  );
}

interface StatementProps {
  title: string;
  more?: string;
  role?: 'status' | 'alert';
  /** Its buttons. */
  children?: ReactNode;
}

export function Statement({ title, more, role = 'status', children }: StatementProps): ReactNode {
  return (
    <div className="tablet-panel tablet-statement" role={role}>
      <div>
        <p className="tablet-large">{title}</p>
        {more && <p>{more}</p>}
      </div>
      {children && <div className="tablet-choices">{children}</div>}
    </div>
  );
}

interface HelpProps extends Worded {
  state: NonNullable<TabletView['help']>;
  number: string;
  canCall: boolean;
  onClose: () => void;
}

export function Help({ words, state, number, canCall, onClose }: HelpProps): ReactNode {
  const values = { number, canCall };
  return (
    <Statement
      role="alert"
      title={words.say(`tablet.help.${state}`, values)}
      more={words.say(`tablet.help.${state}.more`, values)}
    >
      {canCall && (
        <a className="tablet-button tablet-urgent" href={`tel:${dialled(number)}`}>
          <Phone aria-hidden />
          {words.say('tablet.call', { name: number })}
        </a>
      )}
      <button type="button" className="tablet-button" onClick={onClose}>
        {words.say('tablet.help.close')}
      </button>
    </Statement>
  );
}

interface RequestProps extends Worded {
  name: string;
  state: NonNullable<TabletView['request']>['state'];
}

export function Request({ words, name, state }: RequestProps): ReactNode {
  return (
    <Statement
      title={words.say(`tablet.request.${state}`, { name })}
      more={state === 'asking' ? undefined : words.say(`tablet.request.${state}.more`, { name })}
    />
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
            {state === 'done' && <Tick words={words} />}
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

interface ContactsProps extends Worded {
  contacts: [string, Contact][];
  canCall: boolean;
  onAsk: (id: string) => void;
}

export function Contacts({ words, contacts, canCall, onAsk }: ContactsProps): ReactNode {
  return (
    <ul className="tablet-contacts" aria-label={words.say('tablet.people')}>
      {contacts.map(([id, { name, relation, picture, numbers }]) => {
        const face = (
          <>
            {picture ? <Picture hash={picture} /> : <Phone aria-hidden />}
            <span>
              {words.say(canCall ? 'tablet.call' : 'tablet.request', { name })} <small>{relation}</small>
            </span>
          </>
        );
        return (
          <li key={id}>
            {canCall ? (
              <a className="tablet-button" href={`tel:${dialled(numbers[0] ?? '')}`}>
                {face}
              </a>
            ) : (
              <button type="button" className="tablet-button" onClick={() => onAsk(id)}>
                {face}
              </button>
            )}
          </li>
        );
      })}
    </ul>
  );
}
