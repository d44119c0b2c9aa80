import { inject, Injectable } from '@angular/core';
import { Apollo } from 'apollo-angular';
import { parse } from 'graphql';
import { defer, firstValueFrom, map, Observable, tap } from 'rxjs';

/** An operation's text and variables, as GraphiQL would show them. */
export interface Operation {
  readonly query: string;
  readonly variables?: Record<string, unknown>;
}

/**
 * Sends operations that are written at run time. They pass Apollo's cache by, since hardly two have the same
 * selection; a page for one known catalog wants the cache policy in docs/clients.md.
 */
@Injectable({ providedIn: 'root' })
export class Api {
  private readonly apollo = inject(Apollo);

  /** Unsubscribing aborts the request. `headers` take the place of the reader's token. */
  query<T>({ query, variables }: Operation, headers?: Record<string, string>): Observable<T> {
    return defer(() => {
      const request = new AbortController();
      const context = { headers, fetchOptions: { signal: request.signal } };
      return this.apollo.query<T>({ query: parse(query), variables, fetchPolicy: 'no-cache', context }).pipe(
        map(dataOf),
        tap({
          unsubscribe: () => {
            request.abort();
          },
        }),
      );
    });
  }

  subscribe<T>({ query, variables }: Operation): Observable<T> {
    return this.apollo.subscribe<T>({ query: parse(query), variables, fetchPolicy: 'no-cache' }).pipe(map(dataOf));
  }

  mutate<T>({ query, variables }: Operation, headers?: Record<string, string>): Promise<T> {
    return firstValueFrom(
      this.apollo
        .mutate<T>({ mutation: parse(query), variables, fetchPolicy: 'no-cache', context: { headers } })
        .pipe(map(dataOf)),
    );
  }
}

function dataOf<T>({ data, error }: { data?: T | null; error?: unknown }): T {
  if (error instanceof Error) {
    throw error;
  }
  if (data === undefined || data === null) {
    throw new Error('The server sent no data.');
  }
  return data;
}
