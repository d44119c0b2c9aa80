import { ChangeDetectionStrategy, Component, computed, input, output } from '@angular/core';
import { MatButtonModule } from '@angular/material/button';
import { isAboutAccess, Problem } from '../api/problem';
import { Notice } from '../parts/notice';
import { KeyButton } from './key-button';

/** A failed request, with the way out that fits its cause. */
@Component({
  selector: 'vt-problem-notice',
  imports: [KeyButton, MatButtonModule, Notice],
  template: `
    <vt-notice role="alert" heading="That did not work" icon="alert" [text]="problem().message">
      @if (isAboutAccess()) {
        <vt-key-button />
      } @else if (isAboutInput()) {
        <ng-content />
      } @else {
        <button matButton="tonal" (click)="retry.emit()">Try again</button>
      }
    </vt-notice>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ProblemNotice {
  readonly problem = input.required<Problem>();
  readonly retry = output();

  protected readonly isAboutAccess = computed(() => isAboutAccess(this.problem()));
  protected readonly isAboutInput = computed(() => this.problem().code === 'BAD_USER_INPUT');
}
