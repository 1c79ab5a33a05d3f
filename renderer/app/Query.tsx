import type { ReactNode } from 'react';
import type { Action, Input, Output } from '../../shared/ipc/contract.ts';
import { LoadProblem } from '../../ui/design/LoadProblem.tsx';
import { Loading } from '../../ui/design/Spinner.tsx';
import { useWatched, type Answer } from '../../ui/design/watch.ts';
import { call } from './bridge.ts';

/** Keeps main's answer up to date. The answer to an earlier question is never shown for this one. */
export function useQuery<A extends Action>(action: A, input: Input<A>): Answer<Output<A>> {
  const question = action + JSON.stringify(input);
  const answer = useWatched(question, () => call(action, input));
  return answer.to === question ? answer : {};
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
