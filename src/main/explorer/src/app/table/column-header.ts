import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import { Column } from '../catalog/survey';
import { Icon } from '../parts/icon';
import { Popover } from '../parts/popover';
import { SortKey } from '../view/view';
import { ViewStore } from '../view/view-store';
import { ColumnMenu } from './column-menu';

/** A column's name, which sorts by it, and the button that opens its filter. */
@Component({
  selector: 'vt-column-header',
  imports: [ColumnMenu, Icon, Popover],
  templateUrl: './column-header.html',
  styleUrl: './column-header.scss',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ColumnHeader {
  readonly column = input.required<Column>();

  private readonly store = inject(ViewStore);

  protected readonly keys = computed(() => this.store.view().sort);
  protected readonly key = computed(() => this.keys().find(({ path }) => path === this.column().path));
  protected readonly isFiltered = computed(() =>
    this.store.view().conditions.some(({ path }) => path === this.column().path),
  );

  /** Ascending, then descending, then not at all. With `keepsOthers` the other keys stay, each in its place. */
  protected cycle(keepsOthers: boolean): void {
    const key = this.key();
    const next: SortKey[] = key?.isDescending ? [] : [{ path: this.column().path, isDescending: key !== undefined }];
    const keys = key ? this.keys().flatMap((other) => (other === key ? next : other)) : [...this.keys(), ...next];
    this.store.refine({ sort: keepsOthers ? keys : next });
  }
}
