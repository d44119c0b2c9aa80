import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { MatButtonModule } from '@angular/material/button';
import { MatMenuModule } from '@angular/material/menu';
import { Catalogs } from '../catalog/catalogs';
import { Icon } from '../parts/icon';
import { Results } from '../search/results';
import { ViewStore } from '../view/view-store';
import { KeyButton } from './key-button';

const SCHEME = 'vitrine.colorScheme';

@Component({
  selector: 'vt-app-header',
  imports: [Icon, KeyButton, MatButtonModule, MatMenuModule],
  templateUrl: './app-header.html',
  styleUrl: './app-header.scss',
  host: { role: 'banner' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class AppHeader {
  protected readonly catalogs = inject(Catalogs);
  protected readonly graphiqlUrl = inject(Results).graphiqlUrl;
  protected readonly store = inject(ViewStore);

  private readonly style = document.documentElement.style;

  constructor() {
    this.style.colorScheme = localStorage.getItem(SCHEME) ?? '';
  }

  /** Switches between the system's scheme and its opposite. */
  protected switchScheme(): void {
    const opposite = matchMedia('(prefers-color-scheme: dark)').matches ? 'light' : 'dark';
    this.style.colorScheme = this.style.colorScheme === opposite ? '' : opposite;
    localStorage.setItem(SCHEME, this.style.colorScheme);
  }
}
