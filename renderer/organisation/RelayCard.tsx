import { useState, type ReactNode } from 'react';
import { t } from '../../shared/messages/index.ts';
import type { OrganisationView } from '../../shared/organisation/views.ts';
import { Button } from '../../ui/design/Button.tsx';
import { Card } from '../../ui/design/Card.tsx';
import { Code } from '../../ui/design/Code.tsx';
import { Dialog } from '../../ui/design/Dialog.tsx';
import { Fact, Facts } from '../../ui/design/Facts.tsx';
import { Row } from '../../ui/design/Layout.tsx';
import { toast } from '../../ui/design/Toasts.tsx';
import { CopyButton } from '../app/CopyButton.tsx';
import { RelayTag } from '../app/RelayTag.tsx';
import { act } from '../app/bridge.ts';
import { useIsAdministrator, useSession } from '../session/session.ts';
import { PinDialog, PinForm } from '../staff/PinForm.tsx';
import { MoveRelay } from './MoveRelay.tsx';
import { NO_RELAY, RelayForm, type CheckedRelay } from './RelayForm.tsx';

function RelayFacts({
  relay,
  fingerprint,
}: {
  relay: { kind: 'built-in' | 'hosted'; url?: string };
  fingerprint: string | null;
}): ReactNode {
  return (
    <Facts>
      <Fact label={t('relay.kind')}>{t(`relay.${relay.kind}`)}</Fact>
      {relay.url !== undefined && <Fact label={t('relay.address')}>{relay.url}</Fact>}
      {fingerprint !== null && (
        <Fact label={t('relay.fingerprint')}>
          <Code>{fingerprint}</Code>
        </Fact>
      )}
    </Facts>
  );
}

function ChangeRelay({ onClose }: { onClose: () => void }): ReactNode {
  const [draft, setDraft] = useState(NO_RELAY);
  const [checked, setChecked] = useState<CheckedRelay | null>(null);
  if (!checked) {
    return (
      <Dialog title={t('relay.change')} onClose={onClose}>
        <RelayForm value={draft} onChange={setDraft} onChecked={setChecked} />
      </Dialog>
    );
  }
  return (
    <PinDialog
      title={t('relay.change.title')}
      submit={t('relay.change.submit')}
      secondary={{ label: t('action.back'), onPress: () => setChecked(null) }}
      onPin={(pin) =>
        act('organisation.setRelay', { relay: checked.relay, pin }).then(() => toast(t('relay.change.done')))
      }
      onClose={onClose}
    >
      <RelayFacts {...checked} />
      <p>{t(checked.fingerprint === null ? 'relay.built-in.hint' : 'relay.change.body')}</p>
    </PinDialog>
  );
}

export function RelayCard({ relay }: Pick<OrganisationView, 'relay'>): ReactNode {
  const [changing, setChanging] = useState(false);
  const isAdministrator = useIsAdministrator();
  const practice = useSession(({ session }) => session?.practice);
  const canMove = isAdministrator && !practice && relay.kind === 'built-in';
  return (
    <Card title={t('relay.label')} description={t('relay.body')} aside={<RelayTag />}>
      <RelayFacts relay={relay} fingerprint={relay.fingerprint} />
      <Row>
        <CopyButton text={relay.url}>{t('relay.copy')}</CopyButton>
        {isAdministrator && relay.canChange && (
          <Button compact onPress={() => setChanging(true)}>
            {t('relay.change')}
          </Button>
        )}
      </Row>
      {!relay.canChange && !canMove && <p className="muted small">{t('relay.fixed')}</p>}
      {canMove && (
        <MoveRelay
          moving={relay.moving}
          confirm={({ url, done, fields, ...form }) => (
            <PinForm
              {...form}
              onPin={(pin) =>
                (url === undefined
                  ? act('organisation.moveOut', { pin })
                  : act('organisation.moveTo', { url, pin })
                ).then(done)
              }
            >
              {fields}
            </PinForm>
          )}
        />
      )}
      {changing && <ChangeRelay onClose={() => setChanging(false)} />}
    </Card>
  );
}
