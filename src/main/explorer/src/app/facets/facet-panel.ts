import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import { at } from '../api/selection';
import { Layout } from '../catalog/layout';
import { Icon } from '../parts/icon';
import { Results } from '../search/results';
import { ViewStore } from '../view/view-store';
import { FacetStore } from './facet-store';
import { RangeFacet } from './range-facet';
import { TreeFacet } from './tree-facet';
import { ValueFacet } from './value-facet';

@Component({
  selector: 'vt-facet-panel',
  imports: [Icon, RangeFacet, TreeFacet, ValueFacet],
  templateUrl: './facet-panel.html',
  styleUrl: './facet-panel.scss',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class FacetPanel {
  readonly layout = input.required<Layout>();

  private readonly counts = inject(Results).counts;
  private readonly view = inject(ViewStore).view;
  protected readonly store = inject(FacetStore);

  protected readonly facets = computed(() =>
    this.layout().facets.map((column) => ({
      column,
      isOpen: this.store.of(column).isOpen,
      isChosen: this.view().conditions.some(({ path }) => path === column.path),
      counts: at(this.counts(), column.path),
    })),
  );
}
