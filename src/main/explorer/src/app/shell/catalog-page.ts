import { BreakpointObserver } from '@angular/cdk/layout';
import { ChangeDetectionStrategy, Component, computed, effect, inject, input, untracked } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { MatButtonModule } from '@angular/material/button';
import { MatDialog } from '@angular/material/dialog';
import { MatProgressBarModule } from '@angular/material/progress-bar';
import { MatSidenavModule } from '@angular/material/sidenav';
import { map } from 'rxjs';
import { Layout } from '../catalog/layout';
import { FacetPanel } from '../facets/facet-panel';
import { Icon } from '../parts/icon';
import { Notice } from '../parts/notice';
import { RecordDetail } from '../record/record-detail';
import { ChosenFilters } from '../search/chosen-filters';
import { isSearchable } from '../search/filter';
import { Results } from '../search/results';
import { SearchBox } from '../search/search-box';
import { Pager } from '../table/pager';
import { RecordTable } from '../table/record-table';
import { TableToolbar } from '../table/table-toolbar';
import { ViewStore } from '../view/view-store';
import { ProblemNotice } from './problem-notice';

/** Lays out one catalog: facets at the side, and search, chips and table beside them. */
@Component({
  selector: 'vt-catalog-page',
  imports: [
    ChosenFilters,
    FacetPanel,
    Icon,
    MatButtonModule,
    MatProgressBarModule,
    MatSidenavModule,
    Notice,
    Pager,
    ProblemNotice,
    RecordTable,
    SearchBox,
    TableToolbar,
  ],
  templateUrl: './catalog-page.html',
  styleUrl: './catalog-page.scss',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class CatalogPage {
  readonly layout = input.required<Layout>();

  private readonly dialog = inject(MatDialog);
  protected readonly results = inject(Results);
  protected readonly store = inject(ViewStore);

  protected readonly isNarrow = toSignal(
    inject(BreakpointObserver)
      .observe('(max-width: 899px)')
      .pipe(map(({ matches }) => matches)),
    { requireSync: true },
  );
  protected readonly isSearchable = computed(() => isSearchable(this.layout()));
  protected readonly isFiltered = computed(() => !!this.store.view().text || this.store.view().conditions.length > 0);

  private readonly openRecord = computed(() => this.store.view().record);

  constructor() {
    // The URL says which record is open, so the sheet follows it, and the back button closes it.
    effect((onCleanup) => {
      const data = { layout: this.layout(), id: this.openRecord() };
      if (data.id) {
        onCleanup(untracked(() => this.openSheet(data)));
      }
    });
  }

  /** Returns what closes it again. */
  private openSheet(data: { layout: Layout; id: string }): () => void {
    const sheet = this.dialog.open(RecordDetail, {
      data,
      panelClass: 'side-sheet',
      position: { right: '0' },
      width: '520px',
      height: '100%',
    });
    const closing = sheet.beforeClosed().subscribe(() => {
      this.store.show({ record: '' });
    });
    return () => {
      closing.unsubscribe();
      sheet.close();
    };
  }
}
