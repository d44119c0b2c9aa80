import { computed, linkedSignal, Signal } from '@angular/core';
import { rxResource } from '@angular/core/rxjs-interop';
import { catchError, map, Observable, of } from 'rxjs';
import { Problem, problemOf } from './problem';

/** The server's answer to a question that changes. */
export interface Answer<T> {
  /** The newest answer. It stays while the next is on its way, or fails, so that the page does not flicker. */
  readonly value: Signal<T | undefined>;
  readonly problem: Signal<Problem | undefined>;
  readonly isLoading: Signal<boolean>;
  reload(): void;
}

interface Outcome<T> {
  readonly value?: T;
  readonly problem?: Problem;
}

/**
 * Asks again whenever the question changes, and drops the answer to the one before. No question, no answer.
 * Call it where `inject` works.
 */
export function answerTo<Q, T>(question: () => Q | undefined, ask: (question: Q) => Observable<T>): Answer<T> {
  const resource = rxResource<Outcome<T>, Q | undefined>({
    params: question,
    stream: ({ params }) =>
      ask(params).pipe(
        map((value) => ({ value })),
        catchError((error: unknown) => of({ problem: problemOf(error) })),
      ),
  });
  const value = linkedSignal<{ isIdle: boolean; value?: T }, T | undefined>({
    source: () => ({ isIdle: resource.status() === 'idle', value: resource.value()?.value }),
    computation: (now, before) => (now.isIdle ? undefined : (now.value ?? before?.value)),
  });
  return {
    value,
    problem: computed(() => resource.value()?.problem),
    isLoading: resource.isLoading,
    reload: () => resource.reload(),
  };
}
