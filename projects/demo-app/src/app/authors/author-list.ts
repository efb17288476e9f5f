import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { rxResource } from '@angular/core/rxjs-interop';
import { UserService } from '../data/user-service';
import { Inspector } from '../inspector/inspector';
import { Byline } from '../ui/byline';
import { LoadState } from '../ui/load-state';

@Component({
  selector: 'app-author-list',
  imports: [Byline, Inspector, LoadState],
  template: `
    <div>
      <h1>Authors</h1>
      <p class="lead">Plain classes, with an interceptor and a shape for what they hold.</p>
    </div>
    <app-load-state [of]="authors" label="authors" />
    @if (authors.hasValue()) {
      <div class="cards">
        @for (author of authors.value(); track author.id) {
          <article class="card stack">
            <app-byline [author]="author">{{ author.membership() }}</app-byline>
            <p>{{ author.profile.bio }}</p>
            <p class="muted">{{ author.activity() }}</p>
          </article>
        } @empty {
          <p class="placeholder">No authors yet.</p>
        }
      </div>
      <app-inspector [value]="authors.value()" />
    }
  `,
  styles: 'app-byline { font-size: 1rem; }',
  host: { class: 'page narrow' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class AuthorList {
  private readonly users = inject(UserService);

  protected readonly authors = rxResource({ stream: () => this.users.findAll() });
}
