import { Hand } from 'lucide-react';
import type { ReactNode } from 'react';
import { addDays, localTime } from '../../shared/care/schedule.ts';
import type { TabletView } from '../../shared/care/tablet.ts';
import { isWithinHours } from '../../shared/care/values.ts';
import { dayInWords, weekdayInWords } from '../../shared/care/wording.ts';
import { careWords } from '../../shared/messages/care/index.ts';
import { MINUTE, SECOND, type Time } from '../../shared/time.ts';
import { clockText } from './Clock.tsx';
import { AsNeeded, Prompts } from './doses.tsx';
import { Head } from './Head.tsx';
import { Contacts, Help, Message, Photo, Request, Statement, TodayList } from './panels.tsx';
import { useDonePresses } from './useDonePresses.ts';
import { useFit } from './useFit.ts';
import './TabletScreen.css';

export interface TabletActions {
  /** With no `due` it is a medicine that is taken as needed. */
  done(dose: { id: string; due?: Time }): void;
  askToCall(contact: string): void;
  help(): void;
  closeHelp(): void;
}

interface Props {
  view: TabletView;
  on?: TabletActions;
  needsUpdate?: boolean;
  /** Its browser holds back sound, or lets the screen sleep, until it is touched. */
  needsTap?: boolean;
}

/** The whole of the tablet's screen. It fills its parent and scales with it, so the preview is this very component. */
export function TabletScreen({ view, on, needsUpdate, needsTap }: Props): ReactNode {
  const { now, doubtsClock, settings, agenda, help, request } = view;
  const words = careWords(settings['person.language']);
  const { day, time } = localTime(now, settings['person.zone']);
  const night = doubtsClock ? null : settings['display.night'];
  const isNight = night !== null && isWithinHours(night, time);
  const canCall = settings['tablet.calls'];
  const clock = (at: string): string => clockText(at, settings['display.clock'], words.locale);
  const { box, shape, overflows } = useFit();
  const { cards, isReady, touched, press } = useDonePresses(
    agenda,
    JSON.stringify([shape, help, request, canCall, words.locale, settings['display.textSize']]),
  );

  /** Rounded up, so that the minute that it names is never too early. */
  function when(moment: Time): string {
    const then = localTime(Math.ceil(moment / MINUTE) * MINUTE, settings['person.zone']);
    const at = clock(then.time);
    if (then.day === day) return words.say('tablet.when.today', { time: at });
    if (then.day === addDays(day, 1)) return words.say('tablet.when.tomorrow', { time: at });
    const date = `${weekdayInWords(words, then.weekday)}, ${dayInWords(words, then.day)}`;
    return words.say('tablet.when.later', { time: at, date });
  }

  function inTurn<T extends { until: string | null }>(
    shown: boolean,
    items: Record<string, T>,
  ): T | undefined {
    const current = shown ? Object.values(items).filter(({ until }) => until === null || day <= until) : [];
    return current[Math.floor(now / SECOND / settings['photos.seconds']) % current.length];
  }
  const contacts = Object.entries(settings['features.contacts'] ? settings.contacts : {})
    .filter(([, { blocked, hours }]) => !blocked && (!hours || doubtsClock || isWithinHours(hours, time)))
    .sort(([, a], [, b]) => a.order - b.order);
  const asked = request && settings.contacts[request.contact];

  /** What is shown while nothing prompts and nothing has been asked for. */
  function atRest(): ReactNode {
    if (isNight && agenda.awayUntil === null)
      return (
        <p className="tablet-large tablet-rest">
          {words.say('tablet.rest', { name: settings['person.name'] })}
        </p>
      );
    const photo = inTurn(settings['features.photos'] && !isNight, settings.photos);
    const message = inTurn(settings['features.messages'] && !isNight, settings.messages);
    return (
      <div className="tablet-row">
        {agenda.awayUntil !== null ? (
          <Statement
            title={words.say('tablet.away')}
            more={words.say('tablet.away.more', { when: when(agenda.awayUntil) })}
          />
        ) : (
          settings['features.agenda'] && (
            <TodayList
              words={words}
              items={agenda.today}
              roomy={settings['display.textSize'] === 'large'}
              clock={clock}
            />
          )
        )}
        {(photo ?? message) && (
          <div className="tablet-side">
            {photo && <Photo photo={photo} />}
            {message && <Message words={words} message={message} />}
          </div>
        )}
      </div>
    );
  }

  const parts = cards.length + Number(help !== null) + Number(asked !== undefined) + Number(doubtsClock);
  return (
    <div className="tablet">
      <div
        className="tablet-screen"
        lang={words.locale}
        data-size={settings['display.textSize']}
        data-contrast={settings['display.contrast']}
        data-night={isNight || undefined}
        data-crowded={parts > 1 || undefined}
        onPointerDownCapture={touched}
        onKeyDownCapture={touched}
      >
        <Head words={words} view={view} isNight={isNight} />
        {needsUpdate && (
          <p className="tablet-banner" role="status">
            {words.say('tablet.outdated')}
          </p>
        )}
        {needsTap && (
          <p className="tablet-banner" role="status">
            {words.say('tablet.needsTap')}
          </p>
        )}
        <div className="tablet-middle" ref={box}>
          {help && (
            <Help
              words={words}
              state={help}
              number={settings['help.number']}
              canCall={canCall}
              onClose={() => on?.closeHelp()}
            />
          )}
          {asked && <Request words={words} name={asked.name} state={request.state} />}
          {doubtsClock && (
            <Statement title={words.say('tablet.doubt')} more={words.say('tablet.doubt.more')} />
          )}
          {cards.length > 0 && (
            <Prompts
              words={words}
              items={cards}
              isReady={isReady}
              onDone={({ id, due }) => press(() => on?.done({ id, due }))}
            />
          )}
          {parts === 0 && atRest()}
          {agenda.asNeeded.length > 0 && (
            <AsNeeded
              words={words}
              offers={agenda.asNeeded}
              isReady={isReady}
              when={when}
              onTaken={({ id }) => press(() => on?.done({ id }))}
            />
          )}
        </div>
        {overflows && <p className="tablet-banner">{words.say('tablet.more')}</p>}
        <div className="tablet-foot">
          {contacts.length > 0 && (
            <Contacts words={words} contacts={contacts} canCall={canCall} onAsk={(id) => on?.askToCall(id)} />
          )}
          <button type="button" className="tablet-button tablet-urgent" onClick={() => on?.help()}>
            <Hand aria-hidden />
            {words.say('tablet.help')}
          </button>
        </div>
      </div>
    </div>
  );
}
