import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import { Column } from '../catalog/survey';
import { ValueCounts } from '../search/page';
import { ViewStore } from '../view/view-store';
import { BucketBox } from './bucket-box';
import { BucketList } from './bucket-list';
import { FacetStore } from './facet-store';

/** Checkboxes with counts, for text, enums, yes and no, and numbers with few values. */
@Component({
  selector: 'vt-value-facet',
  imports: [BucketBox, BucketList],
  template: `
    <vt-bucket-list [column]="column()" [hasMore]="hasMore()" [isEmpty]="counts().buckets.length === 0">
      @for (bucket of counts().buckets; track bucket.value) {
        <vt-bucket-box [column]="column()" [bucket]="bucket" (toggled)="store.toggle(column().path, $event)" />
      }
    </vt-bucket-list>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ValueFacet {
  readonly column = input.required<Column>();
  readonly counts = input.required({ transform: (counts: unknown) => counts as ValueCounts });

  private readonly facets = inject(FacetStore);
  protected readonly store = inject(ViewStore);

  protected readonly hasMore = computed(() => {
    const { buckets, distinctCount } = this.counts();
    const listed = buckets.filter(({ count }) => count > 0).length;
    return distinctCount === undefined ? listed >= this.facets.of(this.column()).first : listed < distinctCount;
  });
}
