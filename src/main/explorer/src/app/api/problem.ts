import { CombinedGraphQLErrors, ServerError } from '@apollo/client';
import { GraphQLFormattedError } from 'graphql';

/** Why an operation failed, in words for the reader, with the API's `extensions.code` if it gave one. */
export interface Problem {
  readonly message: string;
  readonly code?: unknown;
}

export function problemOf(error: unknown): Problem {
  const [refusal] = refusalsIn(error);
  if (refusal) {
    return { message: refusal.message, code: refusal.extensions?.code };
  }
  if (ServerError.is(error)) {
    return { message: `The server answered with status ${error.statusCode}.` };
  }
  return { message: 'The server cannot be reached. Check that Vitrine is running.' };
}

export function isAboutAccess({ code }: Problem): boolean {
  return code === 'UNAUTHENTICATED' || code === 'FORBIDDEN';
}

function refusalsIn(error: unknown): readonly GraphQLFormattedError[] {
  if (CombinedGraphQLErrors.is(error)) {
    return error.errors;
  }
  if (!ServerError.is(error)) {
    return [];
  }
  try {
    return (JSON.parse(error.bodyText) as { errors?: GraphQLFormattedError[] }).errors ?? [];
  } catch {
    // A proxy's error page.
    return [];
  }
}
