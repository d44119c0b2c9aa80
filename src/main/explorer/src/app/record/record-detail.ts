import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { MatButtonModule } from '@angular/material/button';
import { MAT_DIALOG_DATA, MatDialogModule, MatDialogRef } from '@angular/material/dialog';
import { Access } from '../api/access';
import { answerTo } from '../api/answer';
import { Row, valuesOf } from '../catalog/catalog';
import { Layout } from '../catalog/layout';
import { Icon } from '../parts/icon';
import { Notice } from '../parts/notice';
import { RecordActions } from './record-actions';
import { RecordFields } from './record-fields';
import { Records } from './records';

/** One whole record, in a sheet at the side of the table. */
@Component({
  selector: 'vt-record-detail',
  imports: [Icon, MatButtonModule, MatDialogModule, Notice, RecordFields],
  templateUrl: './record-detail.html',
  styles: `
    :host {
      display: flex;
      flex-direction: column;
      height: 100%;
    }
    header {
      display: flex;
      align-items: start;
      justify-content: space-between;
      overflow-wrap: anywhere;
    }
    header button {
      margin: 20px 14px 0 0;
    }
    h2 {
      flex: 1;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class RecordDetail {
  private readonly data = inject<{ layout: Layout; id: string }>(MAT_DIALOG_DATA);
  private readonly records = inject(Records);
  private readonly sheet = inject(MatDialogRef);

  protected readonly actions = inject(RecordActions);
  protected readonly canWrite = inject(Access).canWrite;
  protected readonly catalog = this.data.layout.catalog;

  protected readonly found = answerTo(this.records.revision, () => this.records.find(this.catalog, this.data.id));

  protected readonly title = computed(() => {
    const row = this.found.value()?.row;
    const [title] = row ? valuesOf(row, this.data.layout.title) : [];
    return typeof title === 'string' && title !== this.data.id ? title : `Record ${this.data.id}`;
  });

  protected async delete(row: Row): Promise<void> {
    if (await this.actions.delete(this.catalog, [row])) {
      this.sheet.close();
    }
  }
}
