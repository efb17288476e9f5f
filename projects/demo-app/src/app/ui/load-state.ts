import {
  ChangeDetectionStrategy,
  Component,
  effect,
  inject,
  input,
  ResourceRef,
  RESPONSE_INIT,
} from '@angular/core';
import { failureOf } from '../data/failure';
import { ErrorMessage } from './error-message';

/** What a resource shows while it has no value: that it is loading, or why it failed. */
@Component({
  selector: 'app-load-state',
  imports: [ErrorMessage],
  template: `
    @if (of().status() === 'loading') {
      <p class="placeholder loading" role="status">Loading {{ label() }}…</p>
    }
    <app-error-message [error]="of().error()">
      <button type="button" class="button" (click)="of().reload()">Try again</button>
    </app-error-message>
  `,
  styles: ':host { display: contents; }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class LoadState {
  readonly of = input.required<Pick<ResourceRef<unknown>, 'status' | 'error' | 'reload'>>();
  readonly label = input.required<string>();

  constructor() {
    const serverResponse = inject(RESPONSE_INIT, { optional: true });
    effect(() => {
      const error = this.of().error();
      if (serverResponse && error) serverResponse.status = failureOf(error).status;
    });
  }
}
