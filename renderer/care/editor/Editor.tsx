import {
  ArrowLeft,
  Bell,
  FileCheck,
  Hand,
  Image,
  Luggage,
  MessageSquare,
  Phone,
  SunMoon,
  ToggleRight,
  User,
} from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { localTime } from '../../../shared/care/schedule.ts';
import type { PersonInCareView } from '../../../shared/care/views.ts';
import { t } from '../../../shared/messages/index.ts';
import { useMinute } from '../../session/status.ts';
import { Button } from '../../../ui/design/Button.tsx';
import { Card } from '../../../ui/design/Card.tsx';
import { Emblem } from '../../../ui/design/Emblem.tsx';
import { Tile, Tiles } from '../../../ui/design/Tile.tsx';
import { AwaySettings } from './Away.tsx';
import { Contacts } from './Contacts.tsx';
import { Consents, Messages, Photos } from './keepsakes.tsx';
import { Preview } from './Preview.tsx';
import { Reminders } from './Reminders.tsx';
import { DisplaySettings, FeatureSettings, HelpSettings, PersonSettings } from './singles.tsx';
import type { Draft } from './useDraft.ts';

const GROUPS = {
  reminders: { icon: Bell, Fields: Reminders },
  contacts: { icon: Phone, Fields: Contacts },
  photos: { icon: Image, Fields: Photos },
  messages: { icon: MessageSquare, Fields: Messages },
  person: { icon: User, Fields: PersonSettings },
  display: { icon: SunMoon, Fields: DisplaySettings },
  help: { icon: Hand, Fields: HelpSettings },
  features: { icon: ToggleRight, Fields: FeatureSettings },
  away: { icon: Luggage, Fields: AwaySettings },
  consents: { icon: FileCheck, Fields: Consents },
};
type Group = keyof typeof GROUPS;

export function Editor({ view, draft }: { view: PersonInCareView; draft: Draft }): ReactNode {
  const [group, setGroup] = useState<Group | null>(null);
  const [editing, setEditing] = useState<string | null>(null);
  const { settings } = draft;
  const today = localTime(useMinute(), settings['person.zone']).day;
  const count = (one: Group): number | null =>
    one in settings ? Object.keys(settings[one as 'reminders']).length : null;

  function fields(chosen: Group): ReactNode {
    const { Fields } = GROUPS[chosen];
    const leave = (): void => {
      setGroup(null);
      setEditing(null);
    };
    const back = (
      <Button variant="quiet" compact icon={ArrowLeft} onPress={leave} autoFocus>
        {t('editor.all')}
      </Button>
    );
    return (
      <Card title={t(`editor.group.${chosen}`)} aside={back}>
        <p className="muted small">{t(`editor.group.${chosen}.hint`)}</p>
        <Fields log={view.id} draft={draft} today={today} editing={editing} onEdit={setEditing} />
      </Card>
    );
  }

  return (
    <div className="editor">
      {group ? (
        fields(group)
      ) : (
        <Tiles>
          {(Object.keys(GROUPS) as Group[]).map((one) => (
            <Tile
              key={one}
              emblem={<Emblem icon={GROUPS[one].icon} size="s" />}
              title={t(`editor.group.${one}`)}
              tags={count(one) !== null && <span className="muted small">{count(one)}</span>}
              onPress={() => setGroup(one)}
            />
          ))}
        </Tiles>
      )}
      <Preview settings={settings} saved={view} editing={editing} />
    </div>
  );
}
