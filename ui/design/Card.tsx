import { useId, type ReactNode } from 'react';
import './Card.css';

interface Props {
  title: string;
  description?: string;
  /** Sits opposite the title: a tag or one button. */
  aside?: ReactNode;
  children?: ReactNode;
}

export function Card({ title, description, aside, children }: Props): ReactNode {
  const id = useId();
  return (
    <section className="card" aria-labelledby={id}>
      <div className="card-head">
        <div>
          <h2 id={id}>{title}</h2>
          {description && <p className="muted prose">{description}</p>}
        </div>
        {aside}
      </div>
      {children}
    </section>
  );
}
