import { useEffect, useState, type ReactNode } from 'react';
import { formatMoment } from '../../../shared/messages/format.ts';
import { t } from '../../../shared/messages/index.ts';
import {
  confirmations,
  haltView,
  haltWith,
  keepCard,
  lookAgain,
  openCard,
  threatsTo,
  type RecoveryCard,
  type HaltView,
  type SentHalt,
} from '../../../shared/phone/card.ts';
import { SECOND } from '../../../shared/time.ts';
import { ActionButton } from '../../../ui/design/ActionButton.tsx';
import { Button } from '../../../ui/design/Button.tsx';
import { Countdown } from '../../../ui/design/Countdown.tsx';
import { Notice } from '../../../ui/design/Notice.tsx';
import { Page } from '../../../ui/design/Page.tsx';
import { usePhone } from '../state.ts';
import { PhraseForm } from './PhraseForm.tsx';

function Halt({
  view: { what, until, stage },
  confirmed,
  onHalt,
}: {
  view: HaltView;
  confirmed: number;
  onHalt: () => Promise<void>;
}): ReactNode {
  const { host } = usePhone();
  if (stage === 'confirmed') {
    return (
      <Notice key={stage} tone="good" role="status" title={t(`card.${what}.confirmed`)}>
        {t('card.confirmations', { count: confirmed })}
      </Notice>
    );
  }
  if (stage === 'ran-out') {
    return (
      <Notice key={stage} tone="danger" role="alert" title={t('card.ranOut')}>
        {t(`card.${what}.ranOut`)}
      </Notice>
    );
  }
  return (
    <Notice tone="danger" role="alert" title={t(`card.${what}`)}>
      <p>{t(stage === 'sent' ? 'card.halting' : `card.${what}.body`)}</p>
      <Countdown left={until - host.clock()} label={t(`countdown.${what}`)} tone="danger" />
      <ActionButton variant="danger" run={onHalt}>
        {t(stage === 'sent' ? 'card.resend' : `card.${what}.action`)}
      </ActionButton>
    </Notice>
  );
}

function Cancellation({ confirmed }: { confirmed: number }): ReactNode {
  if (confirmed === 0) return <Notice role="status">{t('card.keeping')}</Notice>;
  return (
    <Notice tone="good" role="status" title={t('card.kept')}>
      {t('card.confirmations', { count: confirmed })}
    </Notice>
  );
}

/** A halt has 15 minutes, so this asks for no set-up first. */
export function CardTools({
  onBack,
  onAsk,
}: {
  onBack: () => void;
  onAsk: (card: RecoveryCard) => void;
}): ReactNode {
  const { host } = usePhone();
  const [card, setCard] = useState<RecoveryCard | null>(null);
  const [sent, setSent] = useState<SentHalt | null>(null);
  const [cancels, setCancels] = useState<string[]>([]);
  const isAwaiting = sent !== null || cancels.length > 0;
  useEffect(() => {
    if (!card) return;
    const look = (): void => void lookAgain(host, card).then(setCard, () => setCard({ ...card }));
    const timer = setTimeout(look, (isAwaiting ? 2 : 10) * SECOND);
    return () => clearTimeout(timer);
  }, [host, card, isAwaiting]);

  const back = { label: t('action.back'), onPress: onBack };
  if (!card) {
    return (
      <Page title={t('card.use')} description={t('card.use.body')} back={back}>
        <PhraseForm label={t('card.words')} onPhrase={(typed) => openCard(host, typed).then(setCard)} />
      </Page>
    );
  }

  const { replacedAt } = card;
  const isFound = card.found.length > 0;
  const view = haltView(card, sent, host.clock());
  const isPending = view?.stage === 'open' || view?.stage === 'sent';
  // Requests are refused while a rotation is pending.
  const mayAsk = !isPending || view.what === 'undo';
  const halt = async (): Promise<void> => {
    const ids = await haltWith(host, card);
    const isRepeat = sent !== null && view?.stage === 'sent';
    setSent(isRepeat ? { ...sent, ids: [...sent.ids, ...ids] } : { ids, against: threatsTo(card) });
  };
  const cancel = async (): Promise<void> => setCancels([...cancels, ...(await keepCard(host, card))]);
  const state = replacedAt !== null ? 'replaced' : isFound ? 'found' : 'nothing';
  const descriptions = {
    found: undefined,
    nothing: t('card.nothing.body'),
    replaced: t('card.replaced.body', { when: formatMoment(replacedAt ?? 0) }),
  };
  return (
    <Page key={state} title={t(`card.${state}`)} description={descriptions[state]} back={back}>
      {view && <Halt view={view} confirmed={confirmations(card, sent?.ids ?? [])} onHalt={halt} />}
      {state === 'replaced' && isFound && mayAsk && <p className="prose">{t('card.replaced.doubt')}</p>}
      {mayAsk && (
        <Button
          variant={isPending || state === 'replaced' ? 'secondary' : 'primary'}
          onPress={() => onAsk(card)}
        >
          {t(!isFound ? 'back.ticket' : state === 'replaced' ? 'card.ask.anyway' : 'card.ask')}
        </Button>
      )}
      {cancels.length > 0 && <Cancellation confirmed={confirmations(card, cancels)} />}
      {isFound && (
        <ActionButton variant="quiet" run={cancel}>
          {t('card.keep')}
        </ActionButton>
      )}
    </Page>
  );
}
