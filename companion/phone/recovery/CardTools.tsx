import { useEffect, useState, type ReactNode } from 'react';
import { t } from '../../../shared/messages/index.ts';
import {
  deadlineOf,
  haltWith,
  keepCard,
  lookAgain,
  openCard,
  type Card,
} from '../../../shared/phone/card.ts';
import { SECOND } from '../../../shared/time.ts';
import { ActionButton } from '../../../renderer/ui/ActionButton.tsx';
import { Countdown } from '../../../renderer/ui/Countdown.tsx';
import { Notice } from '../../../renderer/ui/Notice.tsx';
import { Page } from '../../../renderer/ui/Page.tsx';
import { toast } from '../../../renderer/ui/Toasts.tsx';
import { usePhone } from '../state.ts';
import { PhraseForm } from './PhraseForm.tsx';

/** A halt has 15 minutes, so this asks for no set-up first. */
export function CardTools({
  onBack,
  onAsk,
}: {
  onBack: () => void;
  onAsk: (card: Card) => unknown;
}): ReactNode {
  const { host } = usePhone();
  const [card, setCard] = useState<Card | null>(null);
  const [halted, setHalted] = useState(false);
  useEffect(() => {
    if (!card) return;
    const look = (): void => void lookAgain(host, card).then(setCard, () => setCard({ ...card }));
    const timer = setTimeout(look, (halted ? 2 : 10) * SECOND);
    return () => clearTimeout(timer);
  }, [host, card, halted]);

  const back = { label: t('action.back'), onPress: onBack };
  if (!card) {
    return (
      <Page title={t('card.use')} description={t('card.use.body')} back={back}>
        <PhraseForm label={t('card.words')} onPhrase={(typed) => openCard(host, typed).then(setCard)} />
      </Page>
    );
  }
  if (card.found.length === 0)
    return <Page key="nothing" title={t('card.nothing')} description={t('card.nothing.body')} back={back} />;

  const [undoUntil, rotatesAt] = [deadlineOf(card, 'undoUntil'), deadlineOf(card, 'rotatesAt')];
  const [what, until] =
    undoUntil === null ? (['rotating', rotatesAt] as const) : (['undo', undoUntil] as const);
  return (
    <Page key="found" title={t('card.found')} back={back}>
      {until !== null && (
        <Notice tone="danger" role="alert" title={t(`card.${what}`)}>
          <p>{t(halted ? 'card.halting' : `card.${what}.body`)}</p>
          <Countdown left={until - host.clock()} label={t(`countdown.${what}`)} tone="danger" />
          <ActionButton variant="danger" run={() => haltWith(host, card).then(() => setHalted(true))}>
            {t(`card.${what}.action`)}
          </ActionButton>
        </Notice>
      )}
      {until === null && halted && (
        <Notice tone="good" role="status">
          {t('card.halted')}
        </Notice>
      )}
      {rotatesAt === null && (
        <ActionButton
          variant={until === null ? 'primary' : 'secondary'}
          run={() => Promise.resolve(onAsk(card))}
        >
          {t('card.ask')}
        </ActionButton>
      )}
      <ActionButton variant="quiet" run={() => keepCard(host, card).then(() => toast(t('card.kept')))}>
        {t('card.keep')}
      </ActionButton>
    </Page>
  );
}
