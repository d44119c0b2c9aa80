import { ChangeDetectionStrategy, Component, effect, inject } from '@angular/core';
import { MatProgressSpinnerModule } from '@angular/material/progress-spinner';
import { Catalogs } from '../catalog/catalogs';
import { Notice } from '../parts/notice';
import { AppHeader } from './app-header';
import { CatalogPage } from './catalog-page';
import { KeyButton } from './key-button';
import { ProblemNotice } from './problem-notice';

@Component({
  selector: 'vt-app',
  imports: [AppHeader, CatalogPage, KeyButton, MatProgressSpinnerModule, Notice, ProblemNotice],
  template: `
    <vt-app-header />
    @if (catalogs.layout(); as layout) {
      <vt-catalog-page [layout]="layout" />
    } @else {
      <main>
        @if (catalogs.problem(); as problem) {
          <vt-problem-notice [problem]="problem" (retry)="catalogs.reload()" />
        } @else if (catalogs.isLoading()) {
          <mat-spinner diameter="36" aria-label="Loading" />
        } @else {
          <vt-notice
            icon="locked"
            heading="No catalog to show"
            text="It is private, or it is not served here. A key or token opens private catalogs."
          >
            <vt-key-button />
          </vt-notice>
        }
      </main>
    }
  `,
  styles: `
    :host {
      display: grid;
      grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
      height: 100%;
    }
    main {
      display: grid;
      place-content: center;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class App {
  protected readonly catalogs = inject(Catalogs);

  constructor() {
    effect(() => {
      document.title = [this.catalogs.current()?.label, 'Vitrine'].filter(Boolean).join(' · ');
    });
  }
}
