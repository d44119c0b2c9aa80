import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import { Field } from '../catalog/catalog';
import { FieldValue } from '../table/field-value';

/** Every field of a record, or of an object in it. Fields without a value share one line at the end. */
@Component({
  selector: 'vt-record-fields',
  imports: [FieldValue],
  templateUrl: './record-fields.html',
  styleUrl: './record-fields.scss',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class RecordFields {
  readonly fields = input.required<readonly Field[]>();
  readonly object = input.required<unknown>();

  private readonly entries = computed(() =>
    this.fields().map((field) => {
      const value = (this.object() as Record<string, unknown>)[field.name] ?? null;
      return { field, values: value === null ? [] : field.isList ? (value as unknown[]) : [value] };
    }),
  );

  protected readonly filled = computed(() => this.entries().filter(({ values }) => values.length > 0));
  protected readonly unset = computed(() =>
    this.entries()
      .filter(({ values }) => values.length === 0)
      .map(({ field }) => field.label)
      .join(', '),
  );

  protected indented(value: unknown): string {
    return JSON.stringify(value, null, 2);
  }
}
