import { computed, inject, Injectable, linkedSignal, untracked } from '@angular/core';
import { Catalogs } from '../catalog/catalogs';
import { Layout } from '../catalog/layout';
import { Column } from '../catalog/survey';
import { valuesChosen, View } from '../view/view';
import { ViewStore } from '../view/view-store';
import { Arrangement, facetSelection, FEW_BUCKETS } from './facet-query';
import { ancestorsOf } from './tree';

const OPEN_AT_FIRST = 8;
const CLOSED: Arrangement = { isOpen: false, search: '', first: FEW_BUCKETS, expanded: [] };

/** Holds how each facet is arranged. Only open facets are counted, so a catalog may have any number. */
@Injectable({ providedIn: 'root' })
export class FacetStore {
  private readonly layout = inject(Catalogs).layout;
  private readonly view = inject(ViewStore).view;

  private readonly arrangements = linkedSignal(() => arrangeAtFirst(this.layout(), untracked(this.view)));

  readonly selected = computed(() =>
    (this.layout()?.facets ?? [])
      .filter((column) => this.of(column).isOpen)
      .map((column) => facetSelection(column, this.of(column))),
  );

  of(column: Column): Arrangement {
    return this.arrangements().get(column) ?? CLOSED;
  }

  arrange(column: Column, change: Partial<Arrangement>): void {
    this.arrangements.update((all) => new Map(all).set(column, { ...this.of(column), ...change }));
  }
}

/** The first few facets are open, and so is whatever it takes to show the view's choices. */
function arrangeAtFirst(layout: Layout | undefined, view: View): ReadonlyMap<Column, Arrangement> {
  return new Map(
    layout?.facets.map((column, index) => {
      const isChosen = view.conditions.some(({ path }) => path === column.path);
      const isOpen = isChosen || (index < OPEN_AT_FIRST && column.isTelling);
      const above = valuesChosen(view, column.path, 'in').flatMap((value) => ancestorsOf(column, value));
      return [column, { ...CLOSED, isOpen, expanded: [...new Set(above)] }];
    }),
  );
}
