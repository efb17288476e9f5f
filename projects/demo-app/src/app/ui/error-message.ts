import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import { failureOf } from '../data/failure';

@Component({
  selector: 'app-error-message',
  template: `
    @if (failure(); as failure) {
      <div class="alert" role="alert">
        <strong>{{ failure.title }}</strong>
        <p>{{ failure.detail }}</p>
        <ng-content />
      </div>
    }
  `,
  styles: ':host { display: contents; }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ErrorMessage {
  readonly error = input.required<unknown>();
  protected readonly failure = computed(() => (this.error() ? failureOf(this.error()) : undefined));
}
