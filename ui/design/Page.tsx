import { ArrowLeft } from 'lucide-react';
import { useEffect, useRef, type ReactNode } from 'react';
import { Button } from './Button.tsx';
import './Page.css';

interface Props {
  title: string;
  /** Above the title, such as "Step 2 of 6". */
  caption?: string;
  description?: string;
  tags?: ReactNode;
  action?: ReactNode;
  back?: { label: string; onPress: () => void };
  children?: ReactNode;
}

/** The window's title never changes, so moving the focus to the heading is what announces a new screen. */
export function Page({ title, caption, description, tags, action, back, children }: Props): ReactNode {
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => {
    window.scrollTo(0, 0);
    const fieldHasFocus = heading.current?.closest('.page')?.contains(document.activeElement);
    if (!fieldHasFocus) heading.current?.focus({ preventScroll: true });
  }, []);

  return (
    <div className="page">
      <div className="page-head">
        {back && (
          <div className="page-back">
            <Button variant="quiet" compact icon={ArrowLeft} onPress={back.onPress}>
              {back.label}
            </Button>
          </div>
        )}
        <div className="page-titles">
          {caption && <p className="muted small">{caption}</p>}
          <div className="page-title">
            <h1 ref={heading} tabIndex={-1}>
              {title}
            </h1>
            {tags}
          </div>
          {description && <p className="muted prose">{description}</p>}
        </div>
        {action}
      </div>
      {children}
    </div>
  );
}
