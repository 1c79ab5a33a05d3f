import { Headset, KeyRound, QrCode, Sprout, Users, type LucideIcon } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { inFours } from '../../../shared/identity/codes.ts';
import { t } from '../../../shared/messages/index.ts';
import type { RecoveryCard } from '../../../shared/phone/card.ts';
import type { PhoneAccount } from '../../../shared/phone/account.ts';
import { isTicket } from '../../../shared/phone/link.ts';
import {
  asking,
  askOwnCircle,
  askSupport,
  knownTicket,
  stopAsking,
  takeRestored,
  type Asking,
} from '../../../shared/phone/recovery.ts';
import { ActionButton } from '../../../ui/design/ActionButton.tsx';
import { Code } from '../../../ui/design/Code.tsx';
import { Emblem } from '../../../ui/design/Emblem.tsx';
import { Form, TaskProblem } from '../../../ui/design/Form.tsx';
import { Page } from '../../../ui/design/Page.tsx';
import { RemarkField, requireAnswer } from '../../../ui/design/RemarkField.tsx';
import { Tile, Tiles } from '../../../ui/design/Tile.tsx';
import { useTask } from '../../../ui/design/useTask.ts';
import type { Brought } from '../Open.tsx';
import { AskForm } from './AskForm.tsx';
import { CardTools } from './CardTools.tsx';

type Way = 'card' | { card: RecoveryCard | null } | { issuer: string; name: string };
type Back = { label: string; onPress: () => void } | undefined;

function Waiting({
  account,
  asked: { stage, code },
  back,
}: {
  account: PhoneAccount;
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
      {stage === 'circle' && <p className="muted small">{t('back.stage.circle.stuck')}</p>}
      {stage === 'granted' && (
        <ActionButton variant="primary" run={() => takeRestored(account)}>
          {t('back.switch')}
        </ActionButton>
      )}
      {!account.current && (
        <ActionButton run={() => account.beginCircle(null)}>{t('back.fresh')}</ActionButton>
      )}
      {stage !== 'granted' && (
        <ActionButton variant={stage === 'expired' ? 'primary' : 'quiet'} run={() => stopAsking(account)}>
          {t(stage === 'expired' ? 'back.again' : 'back.stop')}
        </ActionButton>
      )}
    </Page>
  );
}

export function Recover({
  account,
  brought,
  onBack,
}: {
  account: PhoneAccount;
  brought: Brought;
  onBack: (() => void) | null;
}): ReactNode {
  const [way, setWay] = useState<Way | null>(null);
  const [text, setText] = useState('');
  const task = useTask();
  const back = onBack ? { label: t('action.back'), onPress: onBack } : undefined;
  function choose(next: typeof way): void {
    if (brought.card || isTicket(brought.link)) brought.used();
    setText('');
    setWay(next);
  }
  const done = (): void => choose(null);

  const scanned = isTicket(brought.link) ? brought.link : null;
  if (brought.card || scanned)
    return <AskForm account={account} scanned={scanned} card={brought.card} onDone={done} />;
  if (way === 'card') return <CardTools onBack={done} onAsk={(card) => choose({ card })} />;
  if (way && 'card' in way) return <AskForm account={account} scanned={null} card={way.card} onDone={done} />;
  if (way) {
    const ask = (): Promise<void> => askSupport(account, way.issuer, requireAnswer('text', text)).then(done);
    return (
      <Page
        key="support"
        title={t('back.support', { issuer: way.name })}
        description={t('back.support.hint')}
        back={{ label: t('action.back'), onPress: done }}
      >
        <Form task={task} onSubmit={ask} submit={t('back.ask')}>
          <RemarkField
            label={t('back.support.contact')}
            hint={t('back.support.contact.hint')}
            value={text}
            onChange={setText}
            error={task.errorAt('text')}
          />
        </Form>
      </Page>
    );
  }
  const asked = asking(account);
  if (asked) return <Waiting account={account} asked={asked} back={back} />;

  const tile = (icon: LucideIcon, title: string, hint: string, onPress: () => void): ReactNode => (
    <Tile
      key={title}
      emblem={<Emblem icon={icon} tone="accent" />}
      title={title}
      hint={hint}
      onPress={onPress}
    />
  );
  return (
    <Page key="ways" title={t('back.title')} description={t('back.body')} back={back}>
      <TaskProblem task={task} />
      <Tiles>
        {knownTicket(account) &&
          tile(Users, t('back.own'), t('back.own.hint'), () => task.run(() => askOwnCircle(account)))}
        {tile(QrCode, t('back.ticket'), t('back.ticket.hint'), () => choose({ card: null }))}
        {tile(KeyRound, t('card.use'), t('card.use.hint'), () => choose('card'))}
        {account.self.issuers
          .filter(({ until }) => until === null)
          .map(({ key, name }) =>
            tile(Headset, t('back.support', { issuer: name }), t('back.support.hint'), () =>
              choose({ issuer: key, name }),
            ),
          )}
        {!account.current &&
          tile(Sprout, t('back.fresh'), t('back.fresh.hint'), () =>
            task.run(() => account.beginCircle(null)),
          )}
      </Tiles>
    </Page>
  );
}
