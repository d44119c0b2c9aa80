import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import {
  mdiAlertCircleOutline,
  mdiArrowDown,
  mdiArrowUp,
  mdiBrightness6,
  mdiChevronDown,
  mdiChevronLeft,
  mdiChevronRight,
  mdiClose,
  mdiContentCopy,
  mdiFilterVariant,
  mdiGraphql,
  mdiLockOpenVariantOutline,
  mdiLockOutline,
  mdiMagnify,
  mdiPencilOutline,
  mdiPlus,
  mdiTrashCanOutline,
  mdiViewColumnOutline,
} from '@mdi/js';

const PATHS = {
  add: mdiPlus,
  alert: mdiAlertCircleOutline,
  ascending: mdiArrowUp,
  close: mdiClose,
  columns: mdiViewColumnOutline,
  copy: mdiContentCopy,
  delete: mdiTrashCanOutline,
  descending: mdiArrowDown,
  down: mdiChevronDown,
  edit: mdiPencilOutline,
  filter: mdiFilterVariant,
  graphql: mdiGraphql,
  left: mdiChevronLeft,
  locked: mdiLockOutline,
  right: mdiChevronRight,
  search: mdiMagnify,
  theme: mdiBrightness6,
  unlocked: mdiLockOpenVariantOutline,
};

export type IconName = keyof typeof PATHS;

/** A decoration, hidden from screen readers. Its size is its `font-size`. */
@Component({
  selector: 'vt-icon',
  template: `<svg viewBox="0 0 24 24" aria-hidden="true"><path [attr.d]="paths[name()]" /></svg>`,
  styles: `
    :host {
      display: inline-flex;
      flex: none;
      font-size: 20px;
      vertical-align: middle;
    }
    :host([matButtonIcon]) {
      margin-inline: -2px 6px;
      font-size: 18px;
    }
    :host-context([matIconButton]) {
      display: flex;
      justify-content: center;
    }
    :host svg {
      width: 1em;
      height: 1em;
      fill: currentColor;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Icon {
  readonly name = input.required<IconName>();
  protected readonly paths = PATHS;
}
