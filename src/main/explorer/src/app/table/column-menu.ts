import { ChangeDetectionStrategy, Component, computed, inject, input, linkedSignal, output } from '@angular/core';
import { MatButtonModule } from '@angular/material/button';
import { MatButtonToggleModule } from '@angular/material/button-toggle';
import { MatCheckboxModule } from '@angular/material/checkbox';
import { choicesOf, hasRange } from '../catalog/catalog';
import { Column } from '../catalog/survey';
import { RangeInputs } from '../facets/range-inputs';
import { operatorsOf } from '../search/filter';
import { Operator, OPERATORS, valuesChosen } from '../view/view';
import { ViewStore } from '../view/view-store';

const MODES: readonly { operator: Operator; label: string; hint: string }[] = [
  { operator: 'contains', label: 'Contains', hint: 'Any part of the value' },
  { operator: 'eq', label: 'Exact', hint: 'The whole value' },
  { operator: 'matches', label: 'Pattern', hint: 'A regular expression, such as ^A.*z$' },
  { operator: 'hasKey', label: 'Has key', hint: 'A key of the object' },
];

/** One column's filter, in the form that its type calls for. */
@Component({
  selector: 'vt-column-menu',
  imports: [MatButtonModule, MatButtonToggleModule, MatCheckboxModule, RangeInputs],
  templateUrl: './column-menu.html',
  styleUrl: './menu.scss',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ColumnMenu {
  readonly column = input.required<Column>();
  readonly done = output();
  /** Asks to add the column to the order, for readers with no shift key to hold. */
  readonly sorted = output();

  protected readonly store = inject(ViewStore);

  protected readonly hasRange = computed(() => hasRange(this.column()));
  protected readonly choices = computed(() => choicesOf(this.column()));
  protected readonly chosen = computed(() => valuesChosen(this.store.view(), this.column().path, 'in'));
  protected readonly canJoinOrder = computed(() => {
    const { sort } = this.store.view();
    return (
      this.column().orderField !== null && sort.length > 0 && sort.every(({ path }) => path !== this.column().path)
    );
  });

  protected readonly modes = computed(() =>
    MODES.filter(({ operator }) => operatorsOf(this.column()).includes(operator)),
  );
  protected readonly applied = computed(() =>
    this.store
      .view()
      .conditions.find(
        ({ path, operator }) => path === this.column().path && MODES.some((m) => m.operator === operator),
      ),
  );
  protected readonly mode = linkedSignal(
    () => this.modes().find(({ operator }) => operator === this.applied()?.operator) ?? this.modes()[0],
  );

  protected apply(operator: Operator, value: string): void {
    const replaced = MODES.map((mode) => mode.operator);
    this.store.replace(this.column().path, replaced, value ? [{ operator, value }] : []);
    this.done.emit();
  }

  protected clear(): void {
    this.store.replace(this.column().path, OPERATORS, []);
    this.done.emit();
  }
}
