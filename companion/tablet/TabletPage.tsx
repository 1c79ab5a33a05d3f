import { useCallback, useEffect, useEffectEvent, useRef, useState, type ReactNode } from 'react';
import type { AgendaItem } from '../../shared/care/agenda.ts';
import type { Tablet, TabletView } from '../../shared/care/tablet.ts';
import { careWords } from '../../shared/messages/care/index.ts';
import { bestLanguage } from '../../shared/messages/languages.ts';
import { MINUTE, SECOND } from '../../shared/time.ts';
import { TabletScreen } from '../../ui/tablet/TabletScreen.tsx';
import { PictureSource } from '../../ui/design/Picture.tsx';
import { useWatched } from '../../ui/design/watch.ts';
import { announce } from './voice.ts';
import './TabletPage.css';

const CHIMES = { every: 10 * MINUTE, most: 3 };
/** An unsteady finger taps twice, and the second tap must not confirm the next prompt. */
const BETWEEN_DONES = 2 * SECOND;
const REFUSAL_SHOWN = MINUTE;

export function SetUpNote({
  about,
}: {
  about: 'new' | 'enrolling' | 'spent' | 'update' | 'elsewhere' | 'broken';
}): ReactNode {
  const words = careWords(bestLanguage(navigator.languages));
  return (
    <main className="tablet-note" lang={words.locale}>
      <h1>{words.say(`tablet.${about}`)}</h1>
      <p>{words.say(`tablet.${about}.more`)}</p>
    </main>
  );
}

function useChime({
  now,
  settings,
  agenda: {
    prompts: [prompt],
  },
}: TabletView): void {
  const round =
    prompt &&
    `${prompt.id} ${prompt.due} ${Math.min(CHIMES.most - 1, Math.floor((now - prompt.due) / CHIMES.every))}`;
  const chime = useEffectEvent(() => prompt && announce(settings, prompt));
  useEffect(() => void chime(), [round]);
}

function Running({ tablet, view }: { tablet: Tablet; view: TabletView }): ReactNode {
  const pictures = useCallback((hash: string) => tablet.picture(hash), [tablet]);
  const words = careWords(view.settings['person.language']);
  const doneAt = useRef(-Infinity);
  const [isFresh, setFresh] = useState(true);
  useChime(view);
  useEffect(() => {
    const timer = setTimeout(() => setFresh(false), REFUSAL_SHOWN);
    return () => clearTimeout(timer);
  }, []);

  function done(item: AgendaItem): void {
    if (performance.now() - doneAt.current < BETWEEN_DONES) return;
    doneAt.current = performance.now();
    void tablet.confirm(item);
  }
  return (
    <main className="tablet-page" lang={words.locale}>
      <h1 className="unseen">{words.say('tablet.today')}</h1>
      {isFresh && tablet.refusal === 'taken' && <p role="status">{words.say('tablet.taken')}</p>}
      <PictureSource value={pictures}>
        <TabletScreen
          view={view}
          needsUpdate={tablet.needsUpdate}
          on={{ done, help: () => void tablet.askForHelp(), closeHelp: () => tablet.closeHelp() }}
        />
      </PictureSource>
    </main>
  );
}

/** `garbled`: the start URL had a code that could not be read. */
export function TabletPage({ tablet, garbled }: { tablet: Tablet; garbled: boolean }): ReactNode {
  const { value } = useWatched('tablet', () => ({
    view: tablet.view(),
    stage: tablet.stage,
    refusal: tablet.refusal,
    needsUpdate: tablet.needsUpdate,
  }));
  if (!value) return null;
  if (value.view) return <Running tablet={tablet} view={value.view} />;
  if (value.needsUpdate) return <SetUpNote about="update" />;
  if (value.stage === 'enrolling' || value.stage === 'enrolled') return <SetUpNote about="enrolling" />;
  return <SetUpNote about={garbled || value.refusal === 'spent' ? 'spent' : 'new'} />;
}
