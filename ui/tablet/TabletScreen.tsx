import { Hand, Moon, Sun, Sunrise, Sunset } from 'lucide-react';
import type { ReactNode } from 'react';
import type { AgendaItem } from '../../shared/care/agenda.ts';
import { localTime } from '../../shared/care/schedule.ts';
import type { TabletView } from '../../shared/care/tablet.ts';
import { isWithinHours } from '../../shared/care/values.ts';
import { dayInWords, weekdayInWords } from '../../shared/care/wording.ts';
import { careWords } from '../../shared/messages/care/index.ts';
import { SECOND } from '../../shared/time.ts';
import { ClockFace, clockText } from './Clock.tsx';
import { Contacts, Help, Message, Photo, Prompt, TodayList } from './panels.tsx';
import './TabletScreen.css';

/** Each begins at its time. Before five it is not yet "Monday" to someone who went to bed on Sunday. */
const PARTS = [
  { from: '00:00', part: 'small-hours', icon: Moon },
  { from: '05:00', part: 'morning', icon: Sunrise },
  { from: '12:00', part: 'afternoon', icon: Sun },
  { from: '17:00', part: 'evening', icon: Sunset },
  { from: '21:00', part: 'night', icon: Moon },
] as const;

export interface TabletActions {
  done(item: AgendaItem): void;
  help(): void;
  closeHelp(): void;
}

interface Props {
  view: TabletView;
  on?: TabletActions;
  needsUpdate?: boolean;
}

/** The whole of the tablet's screen. It fills its parent and scales with it, so the preview is this very component. */
export function TabletScreen({ view, on, needsUpdate }: Props): ReactNode {
  const { now, settings, agenda, help } = view;
  const words = careWords(settings['person.language']);
  const { day, time, weekday } = localTime(now, settings['person.zone']);
  const isNight = settings['display.night'] !== null && isWithinHours(settings['display.night'], time);
  const { part, icon: Icon } = PARTS.findLast(({ from }) => from <= time) ?? PARTS[0];
  const clock = (at: string): string => clockText(at, settings['display.clock'], words.locale);
  const name = settings['person.name'];
  const carer = settings['person.carers'][weekday - 1];
  const dayName = weekdayInWords(words, weekday);

  function inTurn<T extends { until: string | null }>(
    shown: boolean,
    items: Record<string, T>,
  ): T | undefined {
    const current =
      shown && !isNight ? Object.values(items).filter(({ until }) => until === null || day <= until) : [];
    return current[Math.floor(now / SECOND / settings['photos.seconds']) % current.length];
  }
  const photo = inTurn(settings['features.photos'], settings.photos);
  const message = inTurn(settings['features.messages'], settings.messages);
  const contacts = Object.entries(settings['features.contacts'] ? settings.contacts : {})
    .filter(([, { blocked, hours }]) => !blocked && (hours === null || isWithinHours(hours, time)))
    .sort(([, a], [, b]) => a.order - b.order);
  const [prompt] = agenda.prompts;

  function middle(): ReactNode {
    if (help)
      return (
        <Help words={words} state={help} number={settings['help.number']} onClose={() => on?.closeHelp()} />
      );
    if (prompt)
      return (
        <Prompt
          key={`${prompt.id} ${prompt.due}`}
          words={words}
          item={prompt}
          onDone={() => on?.done(prompt)}
        />
      );
    if (isNight) return <p className="tablet-large tablet-rest">{words.say('tablet.rest', { name })}</p>;
    return (
      <>
        {settings['features.agenda'] && (
          <TodayList
            words={words}
            items={agenda.today}
            roomy={settings['display.textSize'] === 'large'}
            clock={clock}
          />
        )}
        {(photo ?? message) && (
          <div className="tablet-side">
            {photo && <Photo photo={photo} />}
            {message && <Message words={words} message={message} />}
          </div>
        )}
      </>
    );
  }

  return (
    <div className="tablet">
      <div
        className="tablet-screen"
        lang={words.locale}
        data-size={settings['display.textSize']}
        data-contrast={settings['display.contrast']}
        data-outdated={needsUpdate || undefined}
        data-night={isNight || undefined}
      >
        <div className="tablet-head">
          <div>
            <p className="tablet-day">
              {settings['display.partOfDay'] && <Icon aria-hidden />}
              {settings['display.partOfDay'] ? words.say(`tablet.${part}`, { day: dayName }) : dayName}
            </p>
            <p className="tablet-where">
              {[
                !isNight && words.say('tablet.hello', { name }),
                settings['person.place'],
                !isNight && carer && words.say('tablet.carer', { name: carer }),
              ]
                .filter(Boolean)
                .join(' ')}
            </p>
          </div>
          <div className="tablet-clock">
            {settings['display.clock'] === 'hands' ? (
              <ClockFace time={time} label={clock(time)} />
            ) : (
              <strong>{clock(time)}</strong>
            )}
            <span>{dayInWords(words, day)}</span>
          </div>
        </div>
        {needsUpdate && (
          <p className="tablet-outdated" role="status">
            {words.say('tablet.outdated')}
          </p>
        )}
        <div className="tablet-middle">{middle()}</div>
        <div className="tablet-foot">
          {contacts.length > 0 && <Contacts words={words} contacts={contacts} />}
          <button type="button" className="tablet-button tablet-urgent" onClick={() => on?.help()}>
            <Hand aria-hidden />
            {words.say('tablet.help')}
          </button>
        </div>
      </div>
    </div>
  );
}
