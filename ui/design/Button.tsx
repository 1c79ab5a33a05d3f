import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button as AriaButton, type ButtonProps } from 'react-aria-components';
import { t } from '../../shared/messages/index.ts';
import { Spinner } from './Spinner.tsx';
import './Button.css';

interface Props extends Omit<ButtonProps, 'children' | 'className'> {
  /** One `primary` per step. `danger` is for what cannot be undone. */
  variant?: 'primary' | 'secondary' | 'quiet' | 'danger';
  /** Below the 44 px target, so never for an action that someone's safety depends on. */
  compact?: boolean;
  icon?: LucideIcon;
  children?: ReactNode;
}

/** `isPending` is drawn here. react-aria would also announce it by a reference that outlives a closed dialog. */
export function Button({
  variant = 'secondary',
  compact,
  icon: Icon,
  isPending,
  children,
  ...props
}: Props): ReactNode {
  return (
    <AriaButton
      {...props}
      className="button"
      data-variant={variant}
      data-compact={compact || undefined}
      data-busy={isPending || undefined}
    >
      {isPending ? <Spinner label={t('state.working')} /> : Icon && <Icon aria-hidden />}
      {children}
    </AriaButton>
  );
}
