import {
  ArchiveRestore,
  Building2,
  FlaskConical,
  HeartHandshake,
  Laptop,
  Users,
  type LucideIcon,
} from 'lucide-react';
import { useState, type ComponentType, type ReactNode } from 'react';
import { t } from '../../shared/messages/index.ts';
import { call } from '../app/bridge.ts';
import { Doorway } from '../app/Doorway.tsx';
import { useQuery } from '../app/Query.tsx';
import { CaregiverSetup } from '../care/door/CaregiverSetup.tsx';
import { JoinOrganisation } from '../consoles/JoinOrganisation.tsx';
import { FamilyEntry } from '../family/FamilyEntry.tsx';
import { DisplayChoice } from '../session/DisplayChoice.tsx';
import { PracticeEntries } from '../practice/PracticeEntry.tsx';
import { Restore } from '../staff/door/Enrol.tsx';
import { Button } from '../../ui/design/Button.tsx';
import { Disclosure } from '../../ui/design/Disclosure.tsx';
import { Emblem } from '../../ui/design/Emblem.tsx';
import { Notice } from '../../ui/design/Notice.tsx';
import { Page } from '../../ui/design/Page.tsx';
import { Tile, Tiles } from '../../ui/design/Tile.tsx';
import { OrganisationSetup } from './OrganisationSetup.tsx';

interface Entry {
  icon: LucideIcon;
  title: string;
  hint: string;
  Flow: ComponentType<{ standIn: boolean; onCancel: () => void }>;
}

/** What is not practice. */
const entries = (): readonly Entry[] => [
  {
    icon: Building2,
    title: t('welcome.organisation'),
    hint: t('welcome.organisation.hint'),
    Flow: OrganisationSetup,
  },
  {
    icon: HeartHandshake,
    title: t('welcome.caregiver'),
    hint: t('welcome.caregiver.hint'),
    Flow: CaregiverSetup,
  },
  { icon: Users, title: t('welcome.family'), hint: t('welcome.family.hint'), Flow: FamilyEntry },
];

/** For an organisation that already uses Steward. */
const RETURNING: readonly Entry[] = [
  { icon: Laptop, title: t('welcome.join'), hint: t('welcome.join.hint'), Flow: JoinOrganisation },
  { icon: ArchiveRestore, title: t('enrol.backup'), hint: t('welcome.restore.hint'), Flow: Restore },
];

export function FirstRun({ standIn }: { standIn: boolean }): ReactNode {
  const [chosen, setChosen] = useState<Entry | null>(null);
  // There is no PIN yet to lock with, so hiding covers the answers and keeps them.
  const [covered, setCovered] = useState(false);
  // Offered this early because assistive software may need it to get through set-up.
  const display = useQuery('display.get', {}).value;
  function cover(): void {
    setCovered(true);
    // So that a last step which is still running ends on the locked screen.
    call('session.hide', {}).catch(() => undefined);
  }
  const tile = (entry: Entry): ReactNode => (
    <Tile
      key={entry.title}
      emblem={<Emblem icon={entry.icon} tone="accent" />}
      title={entry.title}
      hint={entry.hint}
      onPress={() => setChosen(entry)}
    />
  );
  return (
    <Doorway onHide={covered ? undefined : cover}>
      {covered && (
        <Page title={t('hide.covered')}>
          <Button variant="primary" onPress={() => setCovered(false)}>
            {t('hide.uncover')}
          </Button>
        </Page>
      )}
      <div hidden={covered}>
        {chosen ? (
          <chosen.Flow standIn={standIn} onCancel={() => setChosen(null)} />
        ) : (
          <Page title={t('welcome.title')} description={t('welcome.body')}>
            <Tiles>
              {entries().map(tile)}
              <PracticeEntries />
            </Tiles>
            <Disclosure label={t('welcome.returning')}>
              <Tiles>{RETURNING.map(tile)}</Tiles>
            </Disclosure>
            {standIn && (
              <Notice tone="caution" icon={FlaskConical} title={t('standIn.title')}>
                {t('standIn.body')}
              </Notice>
            )}
            {display?.canProtect && (
              <Disclosure label={t('display.title')}>
                <DisplayChoice display={display} />
              </Disclosure>
            )}
          </Page>
        )}
      </div>
    </Doorway>
  );
}
