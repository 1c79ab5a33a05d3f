import { Check, QrCode } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { objectionEndsAt } from '../../../shared/circle/deadlines.ts';
import { ticketFor, type Act } from '../../../shared/client/member.ts';
import { ticketToken } from '../../../shared/client/tokens.ts';
import { INPUT_LIMITS } from '../../../shared/ipc/limits.ts';
import { formatWhen } from '../../../shared/messages/format.ts';
import { t } from '../../../shared/messages/index.ts';
import { requestWithCode, type MemberView } from '../../../shared/phone/member-view.ts';
import { Card } from '../../../renderer/ui/Card.tsx';
import { Radios } from '../../../renderer/ui/Choice.tsx';
import { Notice } from '../../../renderer/ui/Notice.tsx';
import { Tag } from '../../../renderer/ui/Tag.tsx';
import { TextField } from '../../../renderer/ui/TextField.tsx';
import { FieldFault } from '../../../renderer/ui/useTask.ts';
import { LinkButton } from '../LinkButton.tsx';
import { usePhone } from '../state.ts';
import { SignButton, type AboutPerson } from './Votes.tsx';

const HOWS = ['in-person', 'separate-channel', 'same-channel'] as const;

function Vouch({ circle, person }: AboutPerson): ReactNode {
  const [code, setCode] = useState('');
  const [how, setHow] = useState<(typeof HOWS)[number] | null>(null);
  function vouch(): Act {
    const { id, phone } = requestWithCode(circle, code);
    if (how === null || how === 'same-channel')
      throw new FieldFault('how', t(how ? 'how.refused' : 'how.missing', { person }));
    return { kind: 'vouch', request: id, key: phone.address.key, how };
  }
  const options = HOWS.map((value) => ({
    value,
    label: t(`how.${value}`),
    hint: value === 'separate-channel' ? t(`how.${value}.hint`) : undefined,
  }));
  return (
    <SignButton
      circle={circle}
      act={vouch}
      label={t('others.vouch')}
      button={{ variant: 'primary' }}
      title={t('how.title', { person })}
      submit={t('others.vouch.submit')}
      blame={{ 'request-code-format': 'code', 'request-code-unknown': 'code' }}
    >
      {(task) => (
        <>
          <Radios
            label={t('how.label')}
            options={options}
            value={how}
            onChange={setHow}
            error={task.errorAt('how')}
          />
          <TextField
            kind="code"
            label={t('others.vouch.code')}
            value={code}
            onChange={setCode}
            error={task.errorAt('code')}
            maxLength={INPUT_LIMITS.code}
          />
        </>
      )}
    </SignButton>
  );
}

function Request({
  request,
  circle,
  person,
}: AboutPerson & { request: MemberView['requests'][number] }): ReactNode {
  const now = usePhone().host.clock();
  const { attestation, vouches, samePhone, approved, canObject } = request;
  const until = objectionEndsAt(request);
  return (
    <>
      <p>
        <strong>{t(samePhone ? 'request.samePhone' : 'request.newPhone')}</strong> ·{' '}
        {formatWhen(request.time, now)}. {t('others.request.vouches', { count: vouches.size })}
      </p>
      {approved && (
        <Tag tone="good" icon={Check}>
          {t('others.vouched')}
        </Tag>
      )}
      {attestation && until !== null && (
        <Notice tone="caution" title={t('support.title', { person })}>
          {t('support.body', { until: formatWhen(until, now) })}
          {canObject && (
            <SignButton
              circle={circle}
              act={{ kind: 'object', attestation: attestation.id }}
              label={t('object.action')}
              title={t('object.title')}
              submit={t('object.submit')}
            >
              <p>{t('others.object.body', { person })}</p>
            </SignButton>
          )}
        </Notice>
      )}
    </>
  );
}

export function Requests({ circle, person }: AboutPerson): ReactNode {
  const phone = usePhone();
  const { requests, level, id } = circle;
  if (level === 'rotating') return null;
  const words = { title: t('ticket.title', { person }), body: t('ticket.body'), qr: t('ticket.qr') };
  return (
    <>
      {requests.length > 0 && (
        <Card title={t('others.request', { person })} description={t('others.request.body', { person })}>
          {requests.length > 1 && <Notice tone="caution">{t('request.several', { person })}</Notice>}
          {requests.map((request) => (
            <Request key={request.id} request={request} circle={circle} person={person} />
          ))}
          {requests.some(({ approved }) => !approved) && <Vouch circle={circle} person={person} />}
        </Card>
      )}
      <LinkButton
        icon={QrCode}
        words={words}
        token={() => ticketToken.write(ticketFor(phone.inside.live.client, id))}
        answers={requests.length}
      >
        {t('others.ticket')}
      </LinkButton>
    </>
  );
}
