import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { Icon, IconName } from './icon';

/** Stands where records would, to say why there are none. Its content is what the reader can do about it. */
@Component({
  selector: 'vt-notice',
  imports: [Icon],
  template: `
    <vt-icon [name]="icon()" />
    <h2>{{ heading() }}</h2>
    <p class="muted">{{ text() }}</p>
    <div><ng-content /></div>
  `,
  styles: `
    :host {
      display: grid;
      place-content: center;
      justify-items: center;
      padding: 56px 24px;
      text-align: center;
    }
    vt-icon {
      padding: 14px;
      border-radius: 50%;
      background: var(--mat-sys-secondary-container);
      color: var(--mat-sys-on-secondary-container);
      font-size: 28px;
    }
    h2 {
      margin: 16px 0 0;
      font-size: 1.125rem;
      font-weight: 600;
    }
    p {
      max-width: 32rem;
      margin: 8px 0 16px;
      overflow-wrap: anywhere;
    }
    div {
      display: flex;
      gap: 8px;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Notice {
  readonly icon = input.required<IconName>();
  readonly heading = input.required<string>();
  readonly text = input.required<string>();
}
