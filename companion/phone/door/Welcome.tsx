import { KeyRound, Smartphone, Users } from 'lucide-react';
import type { ReactNode } from 'react';
import { t } from '../../../shared/messages/index.ts';
import { Emblem } from '../../../ui/design/Emblem.tsx';
import { Page } from '../../../ui/design/Page.tsx';
import { Tile, Tiles } from '../../../ui/design/Tile.tsx';
import { isTicket } from '../../../shared/phone/link.ts';

export function Welcome({
  link,
  onChoose,
}: {
  link: string;
  onChoose: (way: 'new' | 'returning' | 'card') => void;
}): ReactNode {
  return (
    <Page title={t('start.title')} description={t('start.body')}>
      <Tiles>
        {!isTicket(link) && (
          <Tile
            emblem={<Emblem icon={Users} tone="accent" />}
            title={t('start.new')}
            onPress={() => onChoose('new')}
          />
        )}
        <Tile
          emblem={<Emblem icon={Smartphone} />}
          title={t('start.back')}
          onPress={() => onChoose('returning')}
        />
        <Tile
          emblem={<Emblem icon={KeyRound} />}
          title={t('card.use')}
          hint={t('card.use.hint')}
          onPress={() => onChoose('card')}
        />
      </Tiles>
    </Page>
  );
}
