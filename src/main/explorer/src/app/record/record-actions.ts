import { inject, Injectable } from '@angular/core';
import { MatDialog } from '@angular/material/dialog';
import { MatSnackBar } from '@angular/material/snack-bar';
import { firstValueFrom } from 'rxjs';
import { problemOf } from '../api/problem';
import { Catalog, Row } from '../catalog/catalog';
import { DeleteDialog } from './delete-dialog';
import { Records } from './records';

/** The dialogs that lead to a write. */
@Injectable({ providedIn: 'root' })
export class RecordActions {
  private readonly dialog = inject(MatDialog);
  private readonly records = inject(Records);
  private readonly snackBar = inject(MatSnackBar);

  /** Edits a record that has all its fields, or adds one if none is given. */
  async edit(catalog: Catalog, row?: Row): Promise<void> {
    const { RecordEditor } = await import('./record-editor');
    this.dialog.open(RecordEditor, { data: { catalog, row }, width: '680px', maxWidth: '96vw', disableClose: true });
  }

  /** Asks first, and returns whether the records were deleted. */
  async delete(catalog: Catalog, rows: readonly Row[]): Promise<boolean> {
    const question = this.dialog.open<DeleteDialog, number, boolean>(DeleteDialog, {
      data: rows.length,
      role: 'alertdialog',
    });
    if (!(await firstValueFrom(question.afterClosed()))) {
      return false;
    }
    try {
      const count = await this.records.delete(
        catalog,
        rows.map(({ id }) => id),
      );
      this.snackBar.open(count === 1 ? 'Deleted 1 record' : `Deleted ${count} records`);
      return true;
    } catch (error) {
      this.snackBar.open(problemOf(error).message, 'Close', { duration: 0 });
      return false;
    }
  }
}
