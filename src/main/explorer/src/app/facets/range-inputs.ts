import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import { isDate, isWholeNumber } from '../catalog/catalog';
import { formatValue } from '../catalog/format';
import { Column } from '../catalog/survey';
import { Operator, valuesChosen } from '../view/view';
import { ViewStore } from '../view/view-store';

/** The exact bounds of a number or date. The lowest and highest values found, if known, stand in as hints. */
@Component({
  selector: 'vt-range-inputs',
  template: `
    @for (end of ends(); track end.word) {
      <input
        #box
        class="compact"
        [type]="isDate() ? 'date' : 'number'"
        [step]="step()"
        [attr.min]="isDate() ? firstDay : null"
        [attr.max]="isDate() ? lastDay : null"
        [attr.aria-label]="column().fullLabel + ' ' + end.word"
        [placeholder]="end.hint"
        [value]="end.value"
        (change)="bound(end.operators, box)"
      />
    }
  `,
  styles: `
    :host {
      position: relative;
      display: flex;
      gap: 8px;
    }
    :user-invalid {
      border-color: var(--mat-sys-error);
    }
    [type='date'] {
      padding-inline: 6px 2px;
      font-size: 0.75rem;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class RangeInputs {
  readonly column = input.required<Column>();
  readonly min = input<string | number | null>(null);
  readonly max = input<string | number | null>(null);

  private readonly store = inject(ViewStore);

  /** A date changes with each digit of its year, and these keep a half-typed one from being searched. */
  protected readonly firstDay = '1000-01-01';
  protected readonly lastDay = '9998-12-31';

  protected readonly isDate = computed(() => isDate(this.column()));
  protected readonly step = computed(() => (isWholeNumber(this.column()) ? '1' : 'any'));
  protected readonly ends = computed(() => [
    this.end('from', ['gte'], this.min()),
    this.end('to', ['lte', 'lt'], this.max()),
  ]);

  protected bound(operators: readonly [Operator, ...Operator[]], box: HTMLInputElement): void {
    if (box.validity.valid) {
      this.store.replace(
        this.column().path,
        operators,
        box.value ? [{ operator: operators[0], value: box.value }] : [],
      );
    }
  }

  private end(word: string, operators: readonly [Operator, ...Operator[]], found: string | number | null) {
    const [value = ''] = operators.flatMap((operator) => valuesChosen(this.store.view(), this.column().path, operator));
    return { word, operators, value, hint: found === null ? word : formatValue(this.column(), found) };
  }
}
