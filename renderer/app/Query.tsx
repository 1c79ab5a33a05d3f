import { useEffect, useState, type ReactNode } from 'react';
import type { Action, Input, Output } from '../../shared/ipc/contract.ts';
import { t } from '../../shared/messages/index.ts';
import { Button } from '../ui/Button.tsx';
import { Notice } from '../ui/Notice.tsx';
import { Loading } from '../ui/Spinner.tsx';
import { toFault } from '../ui/useTask.ts';
import { call, refresh, watch } from './bridge.ts';

interface Answer<T> {
  value?: T;
  problem?: string;
}

/** Keeps an answer up to date. It lives in the component, so it goes when the screen does. */
export function useQuery<A extends Action>(action: A, input: Input<A>): Answer<Output<A>> {
  const asked = JSON.stringify(input);
  const [answer, setAnswer] = useState<Answer<Output<A>> & { to?: string }>({});
  useEffect(
    () =>
      watch(
        () => call(action, JSON.parse(asked) as Input<A>),
        (value) => setAnswer({ to: action + asked, value }),
        (error) => setAnswer({ to: action + asked, problem: toFault(error).message }),
      ),
    [action, asked],
  );
  return answer.to === action + asked ? answer : {};
}

export function LoadProblem({ problem }: { problem: string }): ReactNode {
  return (
    <Notice tone="caution" role="alert" title={t('state.problem')}>
      {problem}
      <Button onPress={refresh}>{t('action.retry')}</Button>
    </Notice>
  );
}

interface Props<A extends Action> {
  action: A;
  input: Input<A>;
  children: (value: Output<A>) => ReactNode;
}

/** If asking again fails, the problem replaces the old answer: an old "all quiet" must not pass for news. */
export function Query<A extends Action>({ action, input, children }: Props<A>): ReactNode {
  const { value, problem } = useQuery(action, input);
  if (problem !== undefined) return <LoadProblem problem={problem} />;
  return value === undefined ? <Loading /> : children(value);
}
