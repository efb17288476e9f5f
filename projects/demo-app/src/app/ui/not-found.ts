import { ChangeDetectionStrategy, Component, inject, RESPONSE_INIT } from '@angular/core';
import { RouterLink } from '@angular/router';

@Component({
  selector: 'app-not-found',
  imports: [RouterLink],
  template: `
    <h1>Nothing lives here</h1>
    <p class="lead">There is no page at this address. <a routerLink="/">Go to the posts</a>.</p>
  `,
  host: { class: 'page narrow' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class NotFound {
  constructor() {
    const serverResponse = inject(RESPONSE_INIT, { optional: true });
    if (serverResponse) serverResponse.status = 404;
  }
}
