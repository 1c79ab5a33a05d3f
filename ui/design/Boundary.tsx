import { CircleAlert } from 'lucide-react';
import { Component, type ReactNode } from 'react';
import { t } from '../../shared/messages/index.ts';
import { Button } from './Button.tsx';
import { EmptyState } from './EmptyState.tsx';

/** A blank window would look like one with nothing to report, so a screen that fails says so. */
export class Boundary extends Component<{ children: ReactNode }, { failed: boolean }> {
  override state = { failed: false };

  static getDerivedStateFromError(): { failed: boolean } {
    return { failed: true };
  }

  override render(): ReactNode {
    if (!this.state.failed) return this.props.children;
    return (
      <EmptyState icon={CircleAlert} tone="caution" title={t('crash.title')} body={t('crash.body')}>
        <Button onPress={() => this.setState({ failed: false })}>{t('action.retry')}</Button>
      </EmptyState>
    );
  }
}
