import { Clipboard } from '@angular/cdk/clipboard';
import { ChangeDetectionStrategy, Component, inject, input } from '@angular/core';
import { MatButtonModule } from '@angular/material/button';
import { MatSlideToggleModule } from '@angular/material/slide-toggle';
import { MatSnackBar } from '@angular/material/snack-bar';
import { Access } from '../api/access';
import { formatCount } from '../catalog/format';
import { Layout } from '../catalog/layout';
import { Icon } from '../parts/icon';
import { RecordActions } from '../record/record-actions';
import { Results } from '../search/results';
import { ViewStore } from '../view/view-store';
import { ColumnChooser } from './column-chooser';
import { RowSelection } from './row-selection';

/** How many records were found, and what can be done with them. */
@Component({
  selector: 'vt-table-toolbar',
  imports: [ColumnChooser, Icon, MatButtonModule, MatSlideToggleModule],
  templateUrl: './table-toolbar.html',
  styleUrl: './table-toolbar.scss',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class TableToolbar {
  readonly layout = input.required<Layout>();

  private readonly clipboard = inject(Clipboard);
  private readonly snackBar = inject(MatSnackBar);
  protected readonly actions = inject(RecordActions);
  protected readonly canWrite = inject(Access).canWrite;
  protected readonly page = inject(Results).page;
  protected readonly selection = inject(RowSelection);
  protected readonly store = inject(ViewStore);
  protected readonly formatCount = formatCount;

  protected copy(): void {
    const withoutTypeNames = (key: string, value: unknown) => (key === '__typename' ? undefined : value);
    const isCopied = this.clipboard.copy(JSON.stringify(this.selection.rows(), withoutTypeNames, 2));
    this.snackBar.open(isCopied ? 'Copied as JSON' : 'The browser refused to copy');
  }
}
