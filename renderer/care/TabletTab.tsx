import { useState, type ReactNode } from 'react';
import { TYPED_CODE_LIFE, type Abilities } from '../../shared/care/calls/tablet.ts';
import type { PersonInCareView } from '../../shared/care/views.ts';
import { inFours } from '../../shared/identity/codes.ts';
import type { Output } from '../../shared/ipc/contract.ts';
import { formatMoment } from '../../shared/messages/format.ts';
import { t } from '../../shared/messages/index.ts';
import { MINUTE } from '../../shared/time.ts';
import { act } from '../app/bridge.ts';
import { CopyButton } from '../app/CopyButton.tsx';
import { useSession } from '../session/session.ts';
import { Button } from '../../ui/design/Button.tsx';
import { Card } from '../../ui/design/Card.tsx';
import { Code, QrCode } from '../../ui/design/Code.tsx';
import { Dialog } from '../../ui/design/Dialog.tsx';
import { Fact, Facts } from '../../ui/design/Facts.tsx';
import { Row } from '../../ui/design/Layout.tsx';
import { Notice } from '../../ui/design/Notice.tsx';
import { Tag } from '../../ui/design/Tag.tsx';
import { AddressCard } from './account/AddressCard.tsx';
import { ConfirmDialog } from './Confirm.tsx';

interface Props {
  view: PersonInCareView;
}

function Enrol({
  view: { id: log, tablet },
  here,
  onClose,
}: Props & { here: boolean; onClose: () => void }): ReactNode {
  const [code, setCode] = useState<Output<'care.tabletCode'> | null>(null);
  const [former] = useState(tablet.since);
  if (!code) {
    return (
      <ConfirmDialog
        title={t(former === null ? 'enrol.start' : 'enrol.replace')}
        body={t(former === null ? 'enrol.start.body' : 'enrol.replace.body')}
        submit={t('enrol.submit')}
        onConfirm={async (confirmation) =>
          setCode(await act('care.tabletCode', { log, here, ...confirmation }))
        }
        onClose={onClose}
      />
    );
  }
  if (tablet.since !== former) {
    return (
      <Dialog title={t('enrol.done.title')} onClose={onClose}>
        <Notice tone="good" role="status">
          {t('enrol.done.body')}
        </Notice>
        <Button variant="primary" onPress={onClose}>
          {t('care.done')}
        </Button>
      </Dialog>
    );
  }
  const copy = <CopyButton text={code.url}>{t('enrol.copy')}</CopyButton>;
  return (
    <Dialog title={t(code.qr ? 'enrol.scan.title' : 'enrol.here.title')} onClose={onClose}>
      {code.qr ? (
        <QrCode dense src={code.qr} label={t('enrol.qr')}>
          <p>{t('enrol.scan.body')}</p>
          <p className="muted small">{t('enrol.scan.kiosk')}</p>
          {copy}
        </QrCode>
      ) : (
        <>
          <p>{t('enrol.here.body')}</p>
          {copy}
        </>
      )}
      <p className="muted small">{t('enrol.once')}</p>
      {code.typed !== null && (
        <section className="stack" data-gap={2}>
          <h3>{t('enrol.typed.title')}</h3>
          <p>
            {t('enrol.typed.body', {
              address: code.url.replace(/#.*/, ''),
              minutes: TYPED_CODE_LIFE / MINUTE,
            })}
          </p>
          <Code large>{inFours(code.typed)}</Code>
        </section>
      )}
    </Dialog>
  );
}

function Ability({ name, of }: { name: keyof Abilities; of: Abilities }): ReactNode {
  const state = of[name];
  const text = t(state ? `tablet.${name}.${state}` : 'tablet.ability.unknown');
  return (
    <Fact label={t(`tablet.fact.${name}`)}>
      {state && state !== 'working' ? <Tag tone="caution">{text}</Tag> : text}
      {name === 'wakeLock' && state === 'unavailable' && <p>{t('tablet.wakeLock.advice')}</p>}
    </Fact>
  );
}

function Health({ view: { tablet, settings, version, progress, outdated } }: Props): ReactNode {
  const { health, since } = tablet;
  if (!health || since === null) return null;
  const { seenAt, silent, battery, applied, alarm } = health;
  const isCurrent = applied === version && progress !== 'saved';
  return (
    <Facts>
      <Fact label={t('tablet.fact.seen')}>
        {formatMoment(seenAt)} {silent && <Tag tone="caution">{t('tablet.fact.silent')}</Tag>}
      </Fact>
      <Fact label={t('tablet.fact.battery')}>
        {battery ? t('tablet.battery', battery) : t('tablet.battery.unknown')}
      </Fact>
      <Ability name="sound" of={health} />
      <Ability name="wakeLock" of={health} />
      <Fact label={t('tablet.fact.calls')}>
        {t(settings['tablet.calls'] ? 'tablet.calls.on' : 'tablet.calls.off')}
      </Fact>
      <Fact label={t('tablet.fact.settings')}>
        {outdated === 'here'
          ? t('tablet.unknown')
          : t(isCurrent ? 'tablet.current' : 'tablet.behind', { entry: applied })}
      </Fact>
      <Fact label={t('tablet.fact.history')}>
        {alarm ? (
          <Tag tone="danger">{t('tablet.alarm')}</Tag>
        ) : (
          t(outdated ? 'tablet.unknown' : 'tablet.sound')
        )}
      </Fact>
      <Fact label={t('tablet.fact.since')}>{formatMoment(since)}</Fact>
    </Facts>
  );
}

export function TabletTab({ view }: Props): ReactNode {
  const { id: log, tablet, address } = view;
  const [dialog, setDialog] = useState<'scan' | 'here' | 'revoke' | null>(null);
  const practice = useSession(({ session }) => session?.practice);
  const close = (): void => setDialog(null);
  const isEnrolled = tablet.stage === 'enrolled';
  return (
    <>
      <Card title={t(`tablet.stage.${tablet.stage}`)} description={t(`tablet.stage.${tablet.stage}.body`)}>
        <Health view={view} />
        <Row>
          {address !== null && (
            <Button variant={isEnrolled ? 'secondary' : 'primary'} onPress={() => setDialog('scan')}>
              {t(isEnrolled ? 'enrol.replace' : 'enrol.start')}
            </Button>
          )}
          {address === null && <Button onPress={() => setDialog('here')}>{t('enrol.here')}</Button>}
          {tablet.stage !== 'none' && (
            <Button onPress={() => setDialog('revoke')}>
              {t(isEnrolled ? 'revoke.title' : 'revoke.code')}
            </Button>
          )}
        </Row>
      </Card>
      {address === null && !practice && <AddressCard />}
      {(dialog === 'scan' || dialog === 'here') && (
        <Enrol view={view} here={dialog === 'here'} onClose={close} />
      )}
      {dialog === 'revoke' && (
        <ConfirmDialog
          title={t(isEnrolled ? 'revoke.title' : 'revoke.code')}
          body={t(isEnrolled ? 'revoke.body' : 'revoke.code.body')}
          submit={t(isEnrolled ? 'revoke.title' : 'revoke.code')}
          danger={isEnrolled}
          onConfirm={(confirmation) =>
            act('care.act', { log, act: { kind: 'revoke-tablet' }, ...confirmation }).then(close)
          }
          onClose={close}
        />
      )}
    </>
  );
}
