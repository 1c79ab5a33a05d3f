import { Check, QrCode } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { ticketFor, type MemberAct } from '../../../shared/client/member.ts';
import { requestWithCode, vouchFor } from '../../../shared/client/member-options.ts';
import { ticketToken } from '../../../shared/client/tokens.ts';
import { StewardError } from '../../../shared/errors.ts';
import { INPUT_LIMITS } from '../../../shared/ipc/limits.ts';
import { formatWhen } from '../../../shared/messages/format.ts';
import { t } from '../../../shared/messages/index.ts';
import type { SafetyView } from '../../../shared/phone/safety-view.ts';
import { Card } from '../../../ui/design/Card.tsx';
import { Radios } from '../../../ui/design/Choice.tsx';
import { Notice } from '../../../ui/design/Notice.tsx';
import { Tag } from '../../../ui/design/Tag.tsx';
import { TextField } from '../../../ui/design/TextField.tsx';
import { FieldFault } from '../../../ui/design/useTask.ts';
import { LinkButton } from '../LinkButton.tsx';
import { usePhone } from '../state.ts';
import { SignButton, type AboutPerson } from './Votes.tsx';

const HOWS = ['in-person', 'separate-channel', 'same-channel'] as const;

function Vouch({ circle, safety, person }: AboutPerson): ReactNode {
  const [code, setCode] = useState('');
  const [how, setHow] = useState<(typeof HOWS)[number] | null>(null);
  function vouch(): MemberAct {
    const request = requestWithCode(
      safety.requests.map((one) => one.request),
      code,
    );
    if (!request) throw new StewardError('request-code-unknown');
    if (how === null || how === 'same-channel')
      throw new FieldFault('how', t(how ? 'how.refused' : 'how.missing', { person }));
    return vouchFor(request, how);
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
}: Omit<AboutPerson, 'safety'> & { request: SafetyView['requests'][number] }): ReactNode {
  const now = usePhone().host.clock();
  const { attestation, vouches, approved, effect } = request;
  const { samePhone, time } = request.request;
  return (
    <>
      <p>
        <strong>{t(samePhone ? 'request.samePhone' : 'request.newPhone')}</strong> · {formatWhen(time, now)}.{' '}
        {t('others.request.vouches', { count: vouches.length })}
      </p>
      <p className="muted">{t(`effect.${effect}`, { person })}</p>
      {approved && (
        <Tag tone="good" icon={Check}>
          {t('others.vouched')}
        </Tag>
      )}
      {attestation && (
        <Notice tone="caution" title={t('support.title', { person })}>
          {t('support.body', { until: formatWhen(attestation.until, now) })}
          {attestation.canObject && (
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

export function Requests({ circle, safety, person }: AboutPerson): ReactNode {
  const phone = usePhone();
  const { level, id } = circle;
  const { requests } = safety;
  if (level === 'rotating') return null;
  const words = { title: t('ticket.title', { person }), body: t('ticket.body'), qr: t('ticket.qr') };
  return (
    <>
      {requests.length > 0 && (
        <Card title={t('others.request', { person })} description={t('others.request.body', { person })}>
          {requests.length > 1 && <Notice tone="caution">{t('request.several', { person })}</Notice>}
          {requests.map((request) => (
            <Request key={request.request.id} request={request} circle={circle} person={person} />
          ))}
          {requests.some(({ approved, effect }) => !approved && effect !== 'does-not-count') && (
            <Vouch circle={circle} safety={safety} person={person} />
          )}
        </Card>
      )}
      <LinkButton
        icon={QrCode}
        words={words}
        token={() => ticketToken.write(ticketFor(phone.account.live.client, id))}
        answers={requests.length}
      >
        {t('others.ticket')}
      </LinkButton>
    </>
  );
}
