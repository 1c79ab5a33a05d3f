import { Hourglass, Lock, Users, WifiOff } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { PhoneView, PracticeView } from '../../shared/practice/views.ts';
import { t } from '../../shared/messages/index.ts';
import { ActionButton } from '../../ui/design/ActionButton.tsx';
import { act } from '../app/bridge.ts';
import { useRoute } from '../app/navigation.ts';
import { Code } from '../../ui/design/Code.tsx';
import { Row } from '../../ui/design/Layout.tsx';
import { Select } from '../../ui/design/Select.tsx';
import './Phones.css';

const ICONS = { normal: Users, reconnecting: WifiOff, 'locked-out': Lock, waiting: Hourglass };

function Phone({ phone: { person, which, screen, code, members } }: { phone: PhoneView }): ReactNode {
  const Icon = ICONS[screen];
  const caption = t(`phone.${which}`, { person: person.name });
  return (
    <figure className="phone" aria-label={caption}>
      <div className="phone-screen">
        <Icon aria-hidden />
        <strong>{t(`phone.${screen}`)}</strong>
        {members.map((member, index) => (
          <span key={index} className="phone-member">
            {member}
          </span>
        ))}
        {code !== null && <Code>{code}</Code>}
        <span className="phone-emergency">{t('phone.emergency')}</span>
      </div>
      <figcaption className="muted">{caption}</figcaption>
    </figure>
  );
}

/** Follows the person whose page is open, until another is chosen. */
export function Phones({ practice: { phones, drill } }: { practice: PracticeView }): ReactNode {
  const route = useRoute();
  const onPage = route.to === 'person' ? route.person : null;
  const [choice, setChoice] = useState<{ id: string; onPage: string | null } | null>(null);
  const residents = [...new Map(phones.map(({ person }) => [person.id, person])).values()];
  const wanted = choice?.onPage === onPage ? choice.id : onPage;
  const person = (residents.find(({ id }) => id === wanted) ?? residents[0])?.id;
  if (person === undefined) return null;

  return (
    <section>
      <h3>{t('phone.title')}</h3>
      {residents.length > 1 && (
        <Select
          label={t('phone.resident')}
          options={residents.map(({ id, name }) => ({ value: id, label: name }))}
          value={person}
          onChange={(id) => setChoice({ id, onPage })}
        />
      )}
      <div className="phones">
        {phones.map((phone) => phone.person.id === person && <Phone key={phone.id} phone={phone} />)}
      </div>
      <Row gap={2}>
        <ActionButton compact run={() => act('practice.act', { do: 'beacon', person })}>
          {t('phone.beacon')}
        </ActionButton>
        <ActionButton compact run={() => act('practice.act', { do: 'help', person })}>
          {t('phone.help')}
        </ActionButton>
        {!drill && (
          <ActionButton compact run={() => act('practice.act', { do: 'request-new-phone', person })}>
            {t('phone.request')}
          </ActionButton>
        )}
      </Row>
    </section>
  );
}
