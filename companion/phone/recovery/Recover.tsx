import { Headset, KeyRound, QrCode, Sprout, Users, type LucideIcon } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { ticketToken } from '../../../shared/client/tokens.ts';
import { inFours } from '../../../shared/identity/codes.ts';
import { INPUT_LIMITS } from '../../../shared/ipc/limits.ts';
import { t } from '../../../shared/messages/index.ts';
import { ticketOf, type Card } from '../../../shared/phone/card.ts';
import type { Inside } from '../../../shared/phone/inside.ts';
import { isTicket } from '../../../shared/phone/link.ts';
import {
  askAsNewPhone,
  asking,
  askOwnCircle,
  askSupport,
  knownTicket,
  stopAsking,
  takeRestored,
  type Asking,
} from '../../../shared/phone/recovery.ts';
import { ActionButton } from '../../../renderer/ui/ActionButton.tsx';
import { Code } from '../../../renderer/ui/Code.tsx';
import { Emblem } from '../../../renderer/ui/Emblem.tsx';
import { Form, TaskProblem } from '../../../renderer/ui/Form.tsx';
import { Page } from '../../../renderer/ui/Page.tsx';
import { RemarkField, requireAnswer } from '../../../renderer/ui/RemarkField.tsx';
import { Tile, Tiles } from '../../../renderer/ui/Tile.tsx';
import { useTask } from '../../../renderer/ui/useTask.ts';
import type { Brought } from '../Open.tsx';
import { CardTools } from './CardTools.tsx';

type Back = { label: string; onPress: () => void } | undefined;

function Waiting({
  inside,
  asked: { stage, code },
  back,
}: {
  inside: Inside;
  asked: Asking;
  back: Back;
}): ReactNode {
  return (
    <Page
      key={stage}
      title={t(`back.stage.${stage}`)}
      description={t(`back.stage.${stage}.body`)}
      back={back}
    >
      {code !== '' && <Code large>{inFours(code)}</Code>}
      {stage === 'granted' && (
        <ActionButton variant="primary" run={() => takeRestored(inside)}>
          {t('back.switch')}
        </ActionButton>
      )}
      {!inside.current && <ActionButton run={() => inside.beginCircle(null)}>{t('back.fresh')}</ActionButton>}
      {stage !== 'granted' && (
        <ActionButton variant="quiet" run={() => stopAsking(inside)}>
          {t('back.stop')}
        </ActionButton>
      )}
    </Page>
  );
}

export function Recover({
  inside,
  brought,
  onBack,
}: {
  inside: Inside;
  brought: Brought;
  onBack: (() => void) | null;
}): ReactNode {
  const [way, setWay] = useState<'card' | 'ticket' | { issuer: string; name: string } | null>(null);
  const [text, setText] = useState('');
  const task = useTask({ 'ticket-unreadable': 'text' });
  const back = onBack ? { label: t('action.back'), onPress: onBack } : undefined;
  function choose(next: typeof way): void {
    if (brought.card || isTicket(brought.link)) brought.used();
    setText('');
    setWay(next);
  }
  const done = (): void => choose(null);
  async function askWith(card: Card): Promise<void> {
    const ticket = ticketOf(card);
    if (ticket) await askAsNewPhone(inside, ticket, card.recovery);
    done();
  }
  const form = (title: string, body: string, send: () => Promise<void>, field?: ReactNode): ReactNode => (
    <Page key={title} title={title} description={body} back={{ label: t('action.back'), onPress: done }}>
      <Form task={task} onSubmit={() => send().then(done)} submit={t('back.ask')}>
        {field}
      </Form>
    </Page>
  );
  const answer = { value: text, onChange: setText, error: task.errorAt('text') };

  const { card, link } = brought;
  if (card || isTicket(link)) {
    return form(t('back.title'), t('back.ticket.scanned'), () =>
      card ? askWith(card) : askAsNewPhone(inside, ticketToken.read(link)),
    );
  }
  if (way === 'card') return <CardTools onBack={done} onAsk={askWith} />;
  if (way === 'ticket') {
    const field = (
      <RemarkField {...answer} kind="pasted" label={t('back.ticket.label')} maxLength={INPUT_LIMITS.pasted} />
    );
    return form(
      t('back.ticket'),
      t('back.ticket.body'),
      () => askAsNewPhone(inside, ticketToken.read(text)),
      field,
    );
  }
  if (way) {
    const field = (
      <RemarkField {...answer} label={t('back.support.contact')} hint={t('back.support.contact.hint')} />
    );
    return form(
      t('back.support', { issuer: way.name }),
      t('back.support.hint'),
      () => askSupport(inside, way.issuer, requireAnswer('text', text)),
      field,
    );
  }
  const asked = asking(inside);
  if (asked) return <Waiting inside={inside} asked={asked} back={back} />;

  const tile = (icon: LucideIcon, title: string, hint: string, onPress: () => void): ReactNode => (
    <Tile key={title} emblem={<Emblem icon={icon} tone="accent" />} {...{ title, hint, onPress }} />
  );
  return (
    <Page key="ways" title={t('back.title')} description={t('back.body')} back={back}>
      <TaskProblem task={task} />
      <Tiles>
        {knownTicket(inside) &&
          tile(Users, t('back.own'), t('back.own.hint'), () => task.run(() => askOwnCircle(inside)))}
        {tile(QrCode, t('back.ticket'), t('back.ticket.hint'), () => choose('ticket'))}
        {tile(KeyRound, t('card.use'), t('card.use.hint'), () => choose('card'))}
        {inside.self.issuers
          .filter(({ until }) => until === null)
          .map(({ key, name }) =>
            tile(Headset, t('back.support', { issuer: name }), t('back.support.hint'), () =>
              choose({ issuer: key, name }),
            ),
          )}
        {!inside.current &&
          tile(Sprout, t('back.fresh'), t('back.fresh.hint'), () => task.run(() => inside.beginCircle(null)))}
      </Tiles>
    </Page>
  );
}
