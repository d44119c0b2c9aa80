import { ChangeDetectionStrategy, Component, input, model } from '@angular/core';
import { MatButtonModule } from '@angular/material/button';
import { Field } from '../catalog/catalog';
import { Icon } from '../parts/icon';
import { Draft } from './draft';
import { ValueEditor } from './value-editor';

/** The inputs for a record or an object in it. A single object is edited as a list of at most one. */
@Component({
  selector: 'vt-object-editor',
  imports: [Icon, MatButtonModule, ValueEditor],
  templateUrl: './object-editor.html',
  styleUrl: './object-editor.scss',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ObjectEditor {
  readonly fields = input.required<readonly Field[]>();
  readonly draft = model.required<Draft>();

  /** An object is replaced on each keystroke, and hands its key on so that its inputs stay. */
  private readonly keys = new WeakMap<Draft, Draft>();

  protected keyOf(object: Draft): Draft {
    return this.keys.get(object) ?? object;
  }

  protected set(field: Field, value: unknown): void {
    this.draft.update((draft) => ({ ...draft, [field.name]: value }));
  }

  protected objectsIn(field: Field): Draft[] {
    return [this.draft()[field.name] ?? []].flat() as Draft[];
  }

  protected add(field: Field): void {
    this.setObjects(field, [...this.objectsIn(field), {}]);
  }

  protected change(field: Field, old: Draft, changed: Draft): void {
    this.keys.set(changed, this.keyOf(old));
    this.setObjects(
      field,
      this.objectsIn(field).map((object) => (this.keyOf(object) === this.keyOf(old) ? changed : object)),
    );
  }

  protected remove(field: Field, index: number): void {
    this.setObjects(field, this.objectsIn(field).toSpliced(index, 1));
  }

  private setObjects(field: Field, objects: readonly Draft[]): void {
    this.set(field, field.isList ? objects : (objects[0] ?? null));
  }
}
