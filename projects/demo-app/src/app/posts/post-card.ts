import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { RouterLink } from '@angular/router';
import { Post } from '../models/post';
import { Byline } from '../ui/byline';

@Component({
  selector: 'app-post-card',
  imports: [Byline, RouterLink],
  template: `
    <article class="card">
      <p class="topic" [attr.data-topic]="post().topic">{{ post().topic }}</p>
      <h2>
        <a [routerLink]="['/posts', post().id]">{{ post().title }}</a>
      </h2>
      <p class="muted">{{ post().summary() }}</p>
      <app-byline [author]="post().author"
        >{{ post().dateline() }} · {{ post().readingTime() }}</app-byline
      >
    </article>
  `,
  styles: `
    article {
      display: grid;
      grid-template-rows: auto auto 1fr auto;
      gap: 0.75rem;
      height: 100%;
    }
    h2 a {
      color: inherit;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PostCard {
  readonly post = input.required<Post>();
}
