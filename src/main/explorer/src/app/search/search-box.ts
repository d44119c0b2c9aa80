import { ChangeDetectionStrategy, Component, computed, inject, input, linkedSignal, signal } from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { MatAutocompleteModule } from '@angular/material/autocomplete';
import { MatButtonModule } from '@angular/material/button';
import { MatButtonToggleModule } from '@angular/material/button-toggle';
import { debounceTime, map, Subject } from 'rxjs';
import { answerTo } from '../api/answer';
import { Api } from '../api/api';
import { formatCount } from '../catalog/format';
import { Layout } from '../catalog/layout';
import { Icon } from '../parts/icon';
import { MarkedText } from '../parts/marked-text';
import { valuesChosen } from '../view/view';
import { ViewStore } from '../view/view-store';
import { Suggestion, SuggestionData, suggestionQuery, suggestionsIn } from './suggestions';

export const DEBOUNCE_MILLIS = 150;

@Component({
  selector: 'vt-search-box',
  imports: [Icon, MarkedText, MatAutocompleteModule, MatButtonModule, MatButtonToggleModule],
  templateUrl: './search-box.html',
  styleUrl: './search-box.scss',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SearchBox {
  readonly layout = input.required<Layout>();

  private readonly api = inject(Api);
  protected readonly store = inject(ViewStore);
  protected readonly formatCount = formatCount;

  private readonly searched = computed(() => this.store.view().text);
  private readonly keystrokes = new Subject<void>();
  protected readonly typed = linkedSignal(this.searched);
  protected readonly isSuggesting = signal(false);

  protected readonly suggestions = answerTo(
    () =>
      this.isSuggesting() && this.searched().trim() ? { layout: this.layout(), view: this.store.view() } : undefined,
    ({ layout, view }) =>
      this.api.query<SuggestionData>(suggestionQuery(layout, view)).pipe(map((data) => suggestionsIn(layout, data))),
  ).value;

  constructor() {
    this.keystrokes.pipe(debounceTime(DEBOUNCE_MILLIS), takeUntilDestroyed()).subscribe(() => {
      this.store.type(this.typed());
    });
  }

  protected type(text: string): void {
    this.typed.set(text);
    this.isSuggesting.set(true);
    this.keystrokes.next();
  }

  protected submit(text: string): void {
    this.typed.set(text);
    this.isSuggesting.set(false);
    this.store.type(text);
  }

  protected accept(suggestion: Suggestion): void {
    this.submit(this.textAfter(suggestion));
    if (suggestion.choice) {
      const { column, value } = suggestion.choice;
      this.store.choose(column.path, [...new Set([...valuesChosen(this.store.view(), column.path, 'in'), value])]);
    }
  }

  /** A facet's value becomes a chip, and leaves the box empty. */
  protected readonly textAfter = (suggestion: Suggestion | null): string =>
    suggestion && !suggestion.choice ? suggestion.text : '';
}
