import { BadgeCheck, Building2 } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { ApplicantView } from '../../shared/issuer/views.ts';
import { formatDate } from '../../shared/messages/format.ts';
import { t } from '../../shared/messages/index.ts';
import { Code } from '../../ui/design/Code.tsx';
import { Emblem } from '../../ui/design/Emblem.tsx';
import { Fact, Facts } from '../../ui/design/Facts.tsx';
import { Item } from '../../ui/design/Item.tsx';
import { Row } from '../../ui/design/Layout.tsx';
import { RemarkField, requireAnswer } from '../../ui/design/RemarkField.tsx';
import { Select } from '../../ui/design/Select.tsx';
import { Tag } from '../../ui/design/Tag.tsx';
import { toast } from '../../ui/design/Toasts.tsx';
import { act } from '../app/bridge.ts';
import { PinButton } from '../staff/PinButton.tsx';

const DAYS = [90, 180, 365, 730];

function Refuse({
  deed,
  applicant: { id, name },
}: {
  deed: 'decline' | 'withdraw';
  applicant: ApplicantView;
}): ReactNode {
  const [reason, setReason] = useState('');
  return (
    <PinButton
      label={t(`applicant.${deed}`)}
      button={{ variant: 'quiet', 'aria-label': t('staff.deedFor', { deed: t(`applicant.${deed}`), name }) }}
      title={t(`applicant.${deed}.title`, { name })}
      submit={t(`applicant.${deed}.submit`)}
      danger={deed === 'withdraw'}
      check={() => requireAnswer('reason', reason)}
      onPin={(pin) => act(`issuer.${deed}`, { organisation: id, reason: reason.trim(), pin })}
    >
      {(task) => (
        <RemarkField
          label={t('applicant.reason')}
          hint={t(`applicant.${deed}.hint`)}
          value={reason}
          onChange={setReason}
          error={task.errorAt('reason')}
          autoFocus
        />
      )}
    </PinButton>
  );
}

export function Applicant({ applicant }: { applicant: ApplicantView }): ReactNode {
  const { id, name, contact, about, fingerprint, appliedAt, state, expires, remark } = applicant;
  const [checked, setChecked] = useState('');
  const [days, setDays] = useState(365);
  const isValid = state === 'valid';
  const deed = t(appliedAt === null && expires !== null ? 'applicant.renew' : 'applicant.review');
  return (
    <Item
      emblem={<Emblem icon={isValid ? BadgeCheck : Building2} tone={isValid ? 'good' : 'neutral'} />}
      end={
        <Row gap={1}>
          <PinButton
            label={deed}
            button={{
              variant: appliedAt === null ? 'secondary' : 'primary',
              'aria-label': t('staff.deedFor', { deed, name }),
            }}
            title={t('applicant.issue.title', { name })}
            submit={t('applicant.issue.submit')}
            check={() => requireAnswer('checked', checked)}
            onPin={(pin) =>
              act('issuer.issue', { organisation: id, name, checked: checked.trim(), days, pin }).then(() =>
                toast(t('applicant.issue.done')),
              )
            }
          >
            {(task) => (
              <>
                <p>{t('applicant.issue.body')}</p>
                <Facts>
                  <Fact label={t('relay.fingerprint')}>
                    <Code>{fingerprint}</Code>
                  </Fact>
                  <Fact label={t('applicant.contact')}>{contact}</Fact>
                  {about !== '' && <Fact label={t('applicant.about')}>{about}</Fact>}
                </Facts>
                <RemarkField
                  label={t('applicant.checked')}
                  value={checked}
                  onChange={setChecked}
                  error={task.errorAt('checked')}
                  autoFocus
                />
                <Select
                  label={t('applicant.days')}
                  options={DAYS.map((count) => ({ value: String(count), label: t('time.days', { count }) }))}
                  value={String(days)}
                  onChange={(chosen) => setDays(Number(chosen))}
                />
              </>
            )}
          </PinButton>
          {appliedAt !== null && <Refuse deed="decline" applicant={applicant} />}
          {isValid && <Refuse deed="withdraw" applicant={applicant} />}
        </Row>
      }
    >
      <Row gap={2}>
        <strong>{name}</strong>
        {appliedAt !== null && (
          <Tag tone="accent">{t('applicant.applied', { date: formatDate(appliedAt) })}</Tag>
        )}
        {state !== 'none' && (
          <Tag tone={isValid ? 'good' : 'caution'}>
            {t(`applicant.state.${state}`, { date: formatDate(expires ?? 0) })}
          </Tag>
        )}
      </Row>
      <span className="muted small">{remark || contact}</span>
    </Item>
  );
}
