import { ChevronRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from 'react-aria-components';
import { t } from '../../shared/messages/index.ts';
import { Spinner } from './Spinner.tsx';
import './Tile.css';

interface Props {
  emblem: ReactNode;
  title: string;
  hint?: string;
  tags?: ReactNode;
  isPending?: boolean;
  onPress: () => void;
}

/** A whole row that leads somewhere. */
export function Tile({ emblem, title, hint, tags, isPending, onPress }: Props): ReactNode {
  return (
    <li>
      <Button onPress={onPress} className="tile">
        {emblem}
        <span className="tile-body">
          <span className="tile-text">
            <strong>{title}</strong> {hint && <span className="muted small">{hint}</span>}
          </span>{' '}
          {tags}
        </span>
        {isPending ? <Spinner label={t('state.working')} /> : <ChevronRight aria-hidden />}
      </Button>
    </li>
  );
}

export function Tiles({ children }: { children: ReactNode }): ReactNode {
  return <ul className="tiles">{children}</ul>;
}
