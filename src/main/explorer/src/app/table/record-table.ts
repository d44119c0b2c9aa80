import { ChangeDetectionStrategy, Component, computed, effect, ElementRef, inject, input } from '@angular/core';
import { MatCheckboxModule } from '@angular/material/checkbox';
import { MatTableModule } from '@angular/material/table';
import { at } from '../api/selection';
import { isNumber, valuesOf } from '../catalog/catalog';
import { columnAt, Layout } from '../catalog/layout';
import { Column } from '../catalog/survey';
import { MarkedText } from '../parts/marked-text';
import { Edge, matchedWords, passageOf, Totals } from '../search/page';
import { Results } from '../search/results';
import { hasTotals } from '../search/search-query';
import { ViewStore } from '../view/view-store';
import { ColumnHeader } from './column-header';
import { FieldValue } from './field-value';
import { RowSelection } from './row-selection';

/** One page of records. The server sorts, filters and totals them; this only draws. */
@Component({
  selector: 'vt-record-table',
  imports: [ColumnHeader, FieldValue, MarkedText, MatCheckboxModule, MatTableModule],
  templateUrl: './record-table.html',
  styleUrl: './record-table.scss',
  host: { tabindex: '0', role: 'region', 'aria-label': 'Records', '[attr.aria-busy]': 'results.isLoading()' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class RecordTable {
  readonly layout = input.required<Layout>();

  protected readonly results = inject(Results);
  protected readonly selection = inject(RowSelection);
  private readonly store = inject(ViewStore);

  protected readonly isNumber = isNumber;
  protected readonly valuesOf = valuesOf;
  protected readonly byId = (_: number, edge: Edge) => edge.node.id;

  protected readonly edges = computed(() => this.results.page()?.edges ?? []);
  protected readonly names = computed(() => ['-select', ...this.results.columns().map(({ path }) => path)]);
  protected readonly hasFooter = computed(() => this.edges().length > 0 && this.results.columns().some(hasTotals));

  constructor() {
    const host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
    // Other rows are read from the top, but a live update leaves the reader where they are.
    const firstId = computed(() => (this.store.view().isLive ? this.store.view().page : this.edges()[0]?.node.id));
    effect(() => {
      firstId();
      host.scrollTop = 0;
    });
  }

  /** What `aria-sort` says, which only the first key may. */
  protected direction(column: Column): string | undefined {
    const [key] = this.store.view().sort;
    if (key?.path !== column.path) {
      return undefined;
    }
    return key.isDescending ? 'descending' : 'ascending';
  }

  protected open({ node }: Edge): void {
    this.store.show({ record: node.id });
  }

  /** A click anywhere in a row opens it, unless it was meant for a link or a checkbox, or to select text. */
  protected clickRow(edge: Edge, click: Event): void {
    if (!(click.target as Element).closest('a, button, .select') && !getSelection()?.toString()) {
      this.open(edge);
    }
  }

  /** A match in a field that is not shown, if it explains something that the row does not. */
  protected hiddenMatch({ highlights = [] }: Edge) {
    const shown = highlights.filter(({ field }) => this.results.columns().some(({ path }) => path === field));
    const explained = shown.flatMap(matchedWords);
    const hidden = highlights.find((other) => matchedWords(other).some((word) => !explained.includes(word)));
    return hidden && { label: columnAt(this.layout(), hidden.field)?.fullLabel, passage: passageOf(hidden) };
  }

  protected totalsOf(column: Column) {
    const { sum = null, mean = null } = (at(this.results.page()?.totals, column.path) ?? {}) as Partial<Totals>;
    const digits = { minimumFractionDigits: column.decimals, maximumFractionDigits: 2 };
    const format = (number: number) => number.toLocaleString(undefined, digits);
    return sum === null || mean === null ? undefined : { sum: format(sum), mean: format(mean) };
  }
}
