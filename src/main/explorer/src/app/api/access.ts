import { computed, Injectable, signal } from '@angular/core';

const TOKEN = 'vitrine.token';
const CAN_WRITE = 'vitrine.canWrite';

export function bearer(token: string): Record<string, string> {
  return { Authorization: `Bearer ${token}` };
}

/** The admin key or token that the reader gave. It lasts as long as the tab, and never enters the URL. */
@Injectable({ providedIn: 'root' })
export class Access {
  private readonly token = signal(sessionStorage.getItem(TOKEN));
  private readonly writes = signal(sessionStorage.getItem(CAN_WRITE) === 'true');

  readonly isUnlocked = computed(() => this.token() !== null);
  readonly canWrite = this.writes.asReadonly();
  readonly headers = computed(() => {
    const token = this.token();
    return token === null ? {} : bearer(token);
  });

  unlock(token: string, canWrite: boolean): void {
    sessionStorage.setItem(TOKEN, token);
    sessionStorage.setItem(CAN_WRITE, String(canWrite));
    this.token.set(token);
    this.writes.set(canWrite);
  }

  lock(): void {
    sessionStorage.removeItem(TOKEN);
    sessionStorage.removeItem(CAN_WRITE);
    this.token.set(null);
    this.writes.set(false);
  }
}
