import { useCallback, useEffect, useState, type ReactNode } from 'react';
import type { Tablet, TabletView } from '../../shared/care/tablet.ts';
import { careWords } from '../../shared/messages/care/index.ts';
import { bestLanguage, type Language } from '../../shared/messages/languages.ts';
import { MINUTE } from '../../shared/time.ts';
import { TabletScreen } from '../../ui/tablet/TabletScreen.tsx';
import { PictureSource } from '../../ui/design/Picture.tsx';
import { useWatched } from '../../ui/design/watch.ts';
import type { BrowserAbilities } from './abilities.ts';
import { CodeForm } from './CodeForm.tsx';
import { useChimes } from './useChimes.ts';
import './TabletPage.css';

const REFUSAL_SHOWN = MINUTE;

interface NoteProps {
  about: 'new' | 'enrolling' | 'spent' | 'update' | 'elsewhere' | 'broken';
  /** The one that a typed code would set up. */
  tablet?: Tablet;
}

export function SetUpNote({ about, tablet }: NoteProps): ReactNode {
  const words = careWords(bestLanguage(navigator.languages));
  return (
    <main className="tablet-note" lang={words.locale}>
      <h1>{words.say(`tablet.${about}`)}</h1>
      <p>{words.say(`tablet.${about}.more`)}</p>
      {tablet && <CodeForm words={words} tablet={tablet} />}
    </main>
  );
}

/** Whoever reads this may be the person, or someone who has lost them. */
function Farewell({ tablet, language }: { tablet: Tablet; language: Language }): ReactNode {
  const words = careWords(language);
  return (
    <main className="tablet-note tablet-farewell" lang={words.locale}>
      <h1>{words.say('tablet.ended')}</h1>
      <p>{words.say('tablet.ended.more')}</p>
      <details>
        <summary>{words.say('tablet.ended.again')}</summary>
        <CodeForm words={words} tablet={tablet} />
      </details>
    </main>
  );
}

interface Props {
  tablet: Tablet;
  abilities: BrowserAbilities;
}

function Running({ tablet, abilities, view }: Props & { view: TabletView }): ReactNode {
  const pictures = useCallback((hash: string) => tablet.picture(hash), [tablet]);
  const words = careWords(view.settings['person.language']);
  const [isFresh, setFresh] = useState(true);
  const { sound, wakeLock } = abilities.state;
  useChimes(view, abilities.audio, sound === 'working' || sound === 'unavailable');
  useEffect(() => {
    const timer = setTimeout(() => setFresh(false), REFUSAL_SHOWN);
    return () => clearTimeout(timer);
  }, []);
  useEffect(() => {
    if (view.doubtsClock) void tablet.catchUp();
  }, [tablet, view.doubtsClock]);

  return (
    <main className="tablet-page" lang={words.locale}>
      <h1 className="unseen">{words.say('tablet.today')}</h1>
      {isFresh && tablet.refusal === 'taken' && <p role="status">{words.say('tablet.taken')}</p>}
      <PictureSource value={pictures}>
        <TabletScreen
          view={view}
          needsUpdate={tablet.needsUpdate}
          needsTap={sound === 'needs-tap' || wakeLock === 'needs-tap'}
          on={{
            done: (dose) => void tablet.confirm(dose),
            askToCall: (contact) => void tablet.askToCall(contact),
            help: () => void tablet.askForHelp(),
            closeHelp: () => tablet.closeHelp(),
          }}
        />
      </PictureSource>
    </main>
  );
}

/** `garbled`: the start URL had a code that could not be read. */
export function TabletPage({ tablet, abilities, garbled }: Props & { garbled: boolean }): ReactNode {
  const { value } = useWatched('tablet', () => ({
    view: tablet.view(),
    stage: tablet.stage,
    refusal: tablet.refusal,
    needsUpdate: tablet.needsUpdate,
    farewell: tablet.farewell,
  }));
  if (!value) return null;
  if (value.view) return <Running tablet={tablet} abilities={abilities} view={value.view} />;
  if (value.needsUpdate) return <SetUpNote about="update" />;
  if (value.stage === 'enrolling' || value.stage === 'enrolled') return <SetUpNote about="enrolling" />;
  if (value.farewell) return <Farewell tablet={tablet} language={value.farewell} />;
  return <SetUpNote about={garbled || value.refusal === 'spent' ? 'spent' : 'new'} tablet={tablet} />;
}
