import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { MatButtonModule } from '@angular/material/button';
import { MatDialog } from '@angular/material/dialog';
import { Access } from '../api/access';
import { Icon } from '../parts/icon';

/** Asks for a key, or forgets the one that was given. */
@Component({
  selector: 'vt-key-button',
  imports: [Icon, MatButtonModule],
  template: `
    <button matButton (click)="toggle()">
      <vt-icon matButtonIcon [name]="access.isUnlocked() ? 'unlocked' : 'locked'" />
      <span class="wide-only">{{ access.isUnlocked() ? 'Lock' : 'Unlock' }}</span>
    </button>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class KeyButton {
  private readonly dialog = inject(MatDialog);
  protected readonly access = inject(Access);

  protected async toggle(): Promise<void> {
    if (this.access.isUnlocked()) {
      this.access.lock();
    } else {
      const { KeyDialog } = await import('./key-dialog');
      this.dialog.open(KeyDialog, { width: '440px' });
    }
  }
}
