import { useState, type ReactNode } from 'react';
import { t } from '../../shared/messages/index.ts';
import { Button } from './Button.tsx';
import { Row } from './Layout.tsx';

const AT_A_TIME = 25;

interface Props<T> {
  items: readonly T[];
  children: (shown: T[]) => ReactNode;
}

/** The start of a list, with a button for more. Drawing hundreds of cards would hold the page, and Hide with it. */
export function FirstFew<T>({ items, children }: Props<T>): ReactNode {
  const [limit, setLimit] = useState(AT_A_TIME);
  return (
    <>
      {children(items.slice(0, limit))}
      {items.length > limit && (
        <Row>
          <Button onPress={() => setLimit(limit + AT_A_TIME)}>
            {t('history.more', { count: items.length - limit })}
          </Button>
        </Row>
      )}
    </>
  );
}
