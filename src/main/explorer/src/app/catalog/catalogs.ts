import { computed, inject, Injectable } from '@angular/core';
import { map } from 'rxjs';
import { Access } from '../api/access';
import { answerTo } from '../api/answer';
import { Api } from '../api/api';
import { ViewStore } from '../view/view-store';
import { CatalogFacts, CATALOGS_QUERY, readCatalog } from './catalog';
import { layoutOf } from './layout';
import { Survey, surveyQuery } from './survey';

/** The catalogs that the server has, and the one that the reader is looking at. */
@Injectable({ providedIn: 'root' })
export class Catalogs {
  private readonly api = inject(Api);
  private readonly access = inject(Access);
  private readonly view = inject(ViewStore).view;

  private readonly listed = answerTo(
    // A token can bring private catalogs into sight.
    this.access.headers,
    (headers) =>
      this.api
        .query<{ catalogs: CatalogFacts[] }>({ query: CATALOGS_QUERY }, headers)
        .pipe(map((data) => data.catalogs.map(readCatalog))),
  );

  readonly all = computed(() => this.listed.value() ?? []);

  /** The catalog that the URL names, or else the first that anyone may read. */
  readonly current = computed(() => {
    const name = this.view().catalog;
    const all = this.all();
    return name ? all.find((catalog) => catalog.name === name) : (all.find(({ needsToken }) => !needsToken) ?? all[0]);
  });

  readonly isLocked = computed(() => this.current()?.needsToken === true && !this.access.isUnlocked());

  private readonly surveyed = answerTo(
    () => (this.isLocked() ? undefined : this.current()),
    (catalog) =>
      this.api.query<{ survey: Survey }>(surveyQuery(catalog)).pipe(map(({ survey }) => layoutOf(catalog, survey))),
  );

  readonly layout = computed(() => {
    const layout = this.surveyed.value();
    return layout?.catalog === this.current() ? layout : undefined;
  });

  readonly isLoading = computed(() => this.listed.isLoading() || this.surveyed.isLoading());
  readonly problem = computed(() => this.listed.problem() ?? this.surveyed.problem());

  reload(): void {
    this.listed.reload();
  }
}
