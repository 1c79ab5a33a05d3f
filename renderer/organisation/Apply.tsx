import { useState, type ReactNode } from 'react';
import { formatDate } from '../../shared/messages/format.ts';
import { t } from '../../shared/messages/index.ts';
import type { OrganisationView } from '../../shared/organisation/views.ts';
import { Code } from '../../ui/design/Code.tsx';
import { Notice } from '../../ui/design/Notice.tsx';
import { RemarkField, requireAnswer } from '../../ui/design/RemarkField.tsx';
import { Select } from '../../ui/design/Select.tsx';
import { act } from '../app/bridge.ts';
import { PinButton } from '../staff/PinButton.tsx';

export function Application({
  organisation: { application, fingerprint },
}: {
  organisation: OrganisationView;
}): ReactNode {
  if (!application) return null;
  const { issuer, at, declined } = application;
  return declined === null ? (
    <Notice role="status" title={t('apply.waiting.title', { issuer, date: formatDate(at) })}>
      {t('apply.waiting')}
      <Code>{fingerprint}</Code>
    </Notice>
  ) : (
    <Notice tone="caution" role="status" title={t('apply.declined', { issuer })}>
      {declined}
    </Notice>
  );
}

/** Asks a pinned issuer's desk for a badge, or for a new one. */
export function ApplyButton({
  organisation: { issuers, badge },
}: {
  organisation: OrganisationView;
}): ReactNode {
  const [chosen, setChosen] = useState<string | null>(null);
  const [contact, setContact] = useState('');
  const [about, setAbout] = useState('');
  const issuer = chosen ?? issuers[0]?.key;
  if (issuer === undefined) return null;
  const label = t(badge ? 'apply.renew' : 'apply.action');
  return (
    <PinButton
      label={label}
      button={{ variant: badge?.state === 'valid' ? 'secondary' : 'primary' }}
      title={label}
      submit={t('apply.submit')}
      check={() => requireAnswer('contact', contact)}
      onPin={(pin) =>
        act('organisation.apply', { issuer, contact: contact.trim(), about: about.trim(), pin })
      }
    >
      {(task) => (
        <>
          <Select
            label={t('badge.issuer')}
            options={issuers.map(({ key, name }) => ({ value: key, label: name }))}
            value={issuer}
            onChange={setChosen}
          />
          <RemarkField
            label={t('apply.contact')}
            value={contact}
            onChange={setContact}
            error={task.errorAt('contact')}
            autoFocus
          />
          <RemarkField
            label={t('apply.about')}
            hint={t('apply.about.hint')}
            value={about}
            onChange={setAbout}
          />
        </>
      )}
    </PinButton>
  );
}
