import { Check, Headset } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { PersonRef, RequestView } from '../../../shared/circles/views.ts';
import { t } from '../../../shared/messages/index.ts';
import { Button } from '../../../ui/design/Button.tsx';
import { Card } from '../../../ui/design/Card.tsx';
import { Fact, Facts } from '../../../ui/design/Facts.tsx';
import { Row } from '../../../ui/design/Layout.tsx';
import { Notice } from '../../../ui/design/Notice.tsx';
import { Tag } from '../../../ui/design/Tag.tsx';
import { Deadline } from '../../app/Deadline.tsx';
import { act } from '../../app/bridge.ts';
import { useWhen } from '../../session/status.ts';
import { SignDialog } from '../SignDialog.tsx';
import { memberName } from '../names.ts';

/** The request's code is never shown: it has to come from the person's own screen. */
export function RequestCard({
  person: { id, name: person },
  request,
}: {
  person: PersonRef;
  request: RequestView;
}): ReactNode {
  const [objecting, setObjecting] = useState(false);
  const when = useWhen();
  const { attestation, vouches } = request;
  return (
    <Card
      title={t('request.title', { newPhone: request.newPhone })}
      description={t('request.times', { since: when(request.since), expires: when(request.expires) })}
      aside={
        request.approved && (
          <Tag tone="good" icon={Check}>
            {t('request.approved')}
          </Tag>
        )
      }
    >
      {attestation && (
        <Notice tone="caution" icon={Headset} title={t('support.title', { person })}>
          {t('support.body', { until: when(attestation.until) })}
          <Row gap={5}>
            <Deadline until={attestation.until} label={t('countdown.object')} />
            {attestation.canObject && (
              <Button onPress={() => setObjecting(true)}>{t('object.action')}</Button>
            )}
          </Row>
        </Notice>
      )}
      <Facts>
        <Fact label={t('request.proof')}>{t(`request.proof.${request.owned ?? 'none'}`)}</Fact>
        <Fact label={t('request.vouches')}>
          {vouches.length === 0 && t('request.noVouches')}
          {vouches.map((vouch, index) => (
            <p key={index}>
              {t('request.vouch', { name: memberName(vouch), remote: vouch.remote, counts: vouch.counts })}
            </p>
          ))}
        </Fact>
        <Fact label={t('request.next')}>{t(`effect.${request.effect}`, { person })}</Fact>
      </Facts>
      {objecting && (
        <SignDialog
          title={t('object.title')}
          submit={t('object.submit')}
          onPin={(pin) => act('recovery.object', { person: id, request: request.id, pin })}
          onClose={() => setObjecting(false)}
        >
          <p>{t('object.body', { person })}</p>
        </SignDialog>
      )}
    </Card>
  );
}
