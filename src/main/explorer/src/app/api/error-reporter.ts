import { ErrorHandler, Injectable } from '@angular/core';

const MOST_REPORTS = 10;

/** Sends uncaught errors to the server's log: each once, and only a few, since one fault can fire on every frame. */
@Injectable()
export class ErrorReporter extends ErrorHandler {
  private readonly reported = new Set<string>();

  override handleError(error: unknown): void {
    super.handleError(error);
    const message = String(error).slice(0, 500);
    if (this.reported.has(message) || this.reported.size === MOST_REPORTS) {
      return;
    }
    this.reported.add(message);
    const stack = error instanceof Error ? error.stack?.slice(0, 4000) : undefined;
    fetch('client-errors', {
      method: 'POST',
      headers: { 'Content-Type': 'application/json' },
      body: JSON.stringify({ message, stack, url: location.href.slice(0, 1000) }),
      keepalive: true,
    }).catch(() => {
      // The console has the error, and there is nobody else to tell.
    });
  }
}
