import { A11yModule } from '@angular/cdk/a11y';
import { OverlayModule } from '@angular/cdk/overlay';
import { NgTemplateOutlet } from '@angular/common';
import { ChangeDetectionStrategy, Component, contentChild, input, signal, TemplateRef } from '@angular/core';

/** A small dialog beside the button that opened it. Its content is an `ng-template`, made each time that it opens. */
@Component({
  selector: 'vt-popover',
  imports: [A11yModule, NgTemplateOutlet, OverlayModule],
  template: `
    @if (opener(); as origin) {
      <ng-template
        cdkConnectedOverlay
        cdkConnectedOverlayHasBackdrop
        cdkConnectedOverlayPush
        cdkConnectedOverlayBackdropClass="cdk-overlay-transparent-backdrop"
        [cdkConnectedOverlayOrigin]="origin"
        [cdkConnectedOverlayOpen]="true"
        [cdkConnectedOverlayViewportMargin]="8"
        (backdropClick)="close()"
        (detach)="close()"
      >
        <div role="dialog" cdkTrapFocus cdkTrapFocusAutoCapture [attr.aria-label]="label()">
          <h2>{{ label() }}</h2>
          <ng-container [ngTemplateOutlet]="content()" />
        </div>
      </ng-template>
    }
  `,
  styles: `
    div {
      width: 270px;
      padding: 16px;
      border: var(--line);
      border-radius: 12px;
      background: var(--mat-sys-surface-container);
      box-shadow: var(--mat-sys-level2);
      color: var(--mat-sys-on-surface);
      font: var(--mat-sys-body-medium);
      text-align: start;
      white-space: normal;
    }
    h2 {
      margin: 0 0 12px;
      font-size: inherit;
      font-weight: 600;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Popover {
  readonly label = input.required<string>();

  protected readonly content = contentChild.required<TemplateRef<unknown>>(TemplateRef);
  protected readonly opener = signal<Element | null>(null);

  open(click: Event): void {
    this.opener.set(click.currentTarget as Element);
  }

  close(): void {
    this.opener.set(null);
  }
}
