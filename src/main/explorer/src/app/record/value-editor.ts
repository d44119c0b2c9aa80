import { ChangeDetectionStrategy, Component, computed, input, model, untracked } from '@angular/core';
import { MatInputModule } from '@angular/material/input';
import { MatSelectModule } from '@angular/material/select';
import { choicesOf, Field, isNumber, isWholeNumber } from '../catalog/catalog';
import { fromText, toText } from './draft';

const LONGEST_LINE = 60;

/** The input for one scalar or enum field. The browser's own form validation stops what cannot be read. */
@Component({
  selector: 'vt-value-editor',
  imports: [MatInputModule, MatSelectModule],
  templateUrl: './value-editor.html',
  styles: `
    :host(.tall) {
      grid-column: 1 / -1;
    }
    mat-form-field {
      width: 100%;
    }
  `,
  host: { '[class.tall]': 'isTall()' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ValueEditor {
  readonly field = input.required<Field>();
  readonly value = model.required<unknown>();

  /** Read once: writing it back on each keystroke would undo a half-typed number. */
  protected readonly text = computed(() => toText(this.field(), untracked(this.value)));

  protected readonly isId = computed(() => this.field().path === 'id');
  protected readonly isRequired = computed(() => this.field().isRequired && !this.field().isList && !this.isId());
  protected readonly step = computed(() => (isNumber(this.field()) && !isWholeNumber(this.field()) ? 'any' : '1'));

  /** A fallback stands for codes that nobody named, so it can be kept but not chosen. */
  protected readonly choices = computed(() =>
    choicesOf(this.field()).map(({ name, label, isFallback }) => ({
      value: this.field().kind === 'ENUM' ? name : name === 'true',
      label,
      isFallback,
    })),
  );

  protected readonly isTall = computed(() => {
    const { isList, type } = this.field();
    const isLong = this.text().length > LONGEST_LINE || this.text().includes('\n');
    return this.choices().length === 0 && (isList || type === 'JSON' || isLong);
  });

  protected readonly inputType = computed(() => {
    const types: Partial<Record<string, string>> = { Date: 'date', DateTime: 'datetime-local' };
    return isNumber(this.field()) ? 'number' : (types[this.field().type] ?? 'text');
  });

  protected read(box: HTMLInputElement | HTMLTextAreaElement): void {
    try {
      this.value.set(fromText(this.field(), box.value));
      box.setCustomValidity('');
    } catch (error) {
      box.setCustomValidity(error instanceof Error ? error.message : String(error));
    }
  }
}
