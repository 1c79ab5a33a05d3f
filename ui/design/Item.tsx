import type { ReactNode } from 'react';
import './Item.css';

interface Props {
  emblem?: ReactNode;
  /** At the far end: a tag, a figure or a button. */
  end?: ReactNode;
  children: ReactNode;
}

/** One row of a list inside a card. */
export function Item({ emblem, end, children }: Props): ReactNode {
  return (
    <li className="item">
      {emblem}
      <div className="item-body">
        <div className="item-text">{children}</div>
        {end}
      </div>
    </li>
  );
}

export function Items({ children }: { children: ReactNode }): ReactNode {
  return <ul className="items">{children}</ul>;
}
