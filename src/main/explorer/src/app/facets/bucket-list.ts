import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { debounceTime, Subject } from 'rxjs';
import { isNumber } from '../catalog/catalog';
import { Column } from '../catalog/survey';
import { DEBOUNCE_MILLIS } from '../search/search-box';
import { FEW_BUCKETS, MOST_BUCKETS } from './facet-query';
import { FacetStore } from './facet-store';

/** Surrounds a facet's checkboxes with the ways to reach the values that are not listed: a search, and "show more". */
@Component({
  selector: 'vt-bucket-list',
  template: `
    @let shown = arrangement();
    @if (isSearchable()) {
      <input
        #box
        class="compact"
        type="search"
        placeholder="Find a value"
        [attr.aria-label]="'Find in ' + column().fullLabel"
        [defaultValue]="shown.search"
        (input)="searches.next(box.value)"
      />
    }
    <ng-content />
    @if (isEmpty()) {
      <p class="muted">{{ shown.search ? 'No such value' : 'No values in these results' }}</p>
    }
    <footer>
      @if (hasMore() && shown.first < most) {
        <button class="plain link" (click)="showMore()">Show more</button>
      }
      @if (shown.first > few) {
        <button class="plain link" (click)="store.arrange(column(), { first: few })">Show fewer</button>
      }
    </footer>
  `,
  styles: `
    input {
      margin-bottom: 6px;
    }
    p {
      margin: 0;
      font-size: 0.8125rem;
    }
    footer {
      display: flex;
      gap: 16px;
    }
    button {
      margin-top: 4px;
      padding-block: 2px;
      font-size: 0.8125rem;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class BucketList {
  readonly column = input.required<Column>();
  readonly hasMore = input.required<boolean>();
  readonly isEmpty = input.required<boolean>();

  protected readonly store = inject(FacetStore);
  protected readonly few = FEW_BUCKETS;
  protected readonly most = MOST_BUCKETS;
  protected readonly searches = new Subject<string>();

  protected readonly arrangement = computed(() => this.store.of(this.column()));
  protected readonly isSearchable = computed(() => this.column().hasManyValues && !isNumber(this.column()));

  constructor() {
    this.searches.pipe(debounceTime(DEBOUNCE_MILLIS), takeUntilDestroyed()).subscribe((search) => {
      this.store.arrange(this.column(), { search: search.trim() });
    });
  }

  protected showMore(): void {
    this.store.arrange(this.column(), { first: Math.min(this.arrangement().first * 3, MOST_BUCKETS) });
  }
}
