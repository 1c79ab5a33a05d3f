import { useState, type ReactNode } from 'react';
import { t } from '../../shared/messages/index.ts';
import type { RecoveryCard } from '../../shared/phone/card.ts';
import type { Phone } from '../../shared/phone/phone.ts';
import { Button } from '../../ui/design/Button.tsx';
import { Page } from '../../ui/design/Page.tsx';
import { useLanguage } from '../language.ts';
import { Locked, NewPin } from './door/Locked.tsx';
import { SetUp } from './door/SetUp.tsx';
import { Welcome } from './door/Welcome.tsx';
import { EmergencyTools } from './Emergency.tsx';
import { Frame } from './Frame.tsx';
import { Open } from './Open.tsx';
import { CardTools } from './recovery/CardTools.tsx';
import { Shell } from './Shell.tsx';
import { useChanges, usePhone } from './state.ts';

/** `link` is what followed `#` in the address: an invitation, a recovery ticket, or nothing. */
export function PhonePage(props: { link: string }): ReactNode {
  useChanges();
  useLanguage();
  const { phase } = usePhone();
  const [link, setLink] = useState(props.link);
  const [detour, setDetour] = useState<'new' | 'returning' | 'card' | null>(null);
  const [card, setCard] = useState<RecoveryCard | null>(null);
  const back = (): void => setDetour(null);

  function used(): void {
    setLink('');
    setCard(null);
  }
  function screen(): ReactNode {
    if (detour === 'card') {
      const ask = (opened: RecoveryCard): void => {
        setCard(opened);
        setDetour('returning');
      };
      return <CardTools onBack={back} onAsk={ask} />;
    }
    if (detour) return <SetUp returning={detour === 'returning'} onLeave={back} />;
    if (phase === 'new') return <Welcome link={link} onChoose={setDetour} />;
    return phase === 'new-pin' ? <NewPin /> : <Locked onChoose={setDetour} />;
  }
  return (
    <Shell>
      {phase === 'open' && !detour ? <Open brought={{ link, card, used }} /> : <Frame>{screen()}</Frame>}
    </Shell>
  );
}

/** The emergency tools do not depend on anything else working. */
export function OutOfService({
  why,
  phone,
}: {
  why: 'elsewhere' | 'broken';
  phone: Phone | null;
}): ReactNode {
  useChanges();
  return (
    <main className="phone-main">
      <Page title={t(`shell.${why}`)} description={why === 'broken' ? t('shell.broken.body') : undefined}>
        <Button variant="primary" onPress={() => location.reload()}>
          {t(why === 'broken' ? 'action.retry' : 'shell.elsewhere.action')}
        </Button>
        <EmergencyTools phone={phone} />
      </Page>
    </main>
  );
}
