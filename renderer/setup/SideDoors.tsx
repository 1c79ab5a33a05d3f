import { Users } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { t } from '../../shared/messages/index.ts';
import { Doorway } from '../app/Doorway.tsx';
import { reloadSession } from '../session/session.ts';
import { FamilyEntry } from '../family/FamilyEntry.tsx';
import { PracticeEntries } from '../practice/PracticeEntry.tsx';
import { Emblem } from '../../ui/design/Emblem.tsx';
import { Stack } from '../../ui/design/Layout.tsx';
import { Tile, Tiles } from '../../ui/design/Tile.tsx';

const clear = (): void => void reloadSession();

/** A sign-in screen, with what needs no passphrase beneath it unless it is to stand `alone`. */
export function SideDoors({ alone, children }: { alone?: boolean; children: ReactNode }): ReactNode {
  const [isFamily, setFamily] = useState(false);
  return (
    <Doorway onHide={clear}>
      {isFamily ? (
        <FamilyEntry onCancel={() => setFamily(false)} />
      ) : (
        <Stack gap={6}>
          {children}
          {!alone && (
            <Tiles>
              <Tile
                emblem={<Emblem icon={Users} />}
                title={t('welcome.family')}
                onPress={() => setFamily(true)}
              />
              <PracticeEntries />
            </Tiles>
          )}
        </Stack>
      )}
    </Doorway>
  );
}
