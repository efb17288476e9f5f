import { ChangeDetectionStrategy, Component, inject, input } from '@angular/core';
import { rxResource } from '@angular/core/rxjs-interop';
import { forkJoin } from 'rxjs';
import { CommentService } from '../data/comment-service';
import { UserService } from '../data/user-service';
import { VISIT } from '../data/visit-token';
import { Byline } from '../ui/byline';
import { LoadState } from '../ui/load-state';
import { CommentForm } from './comment-form';

@Component({
  selector: 'app-comment-list',
  imports: [Byline, CommentForm, LoadState],
  template: `
    <section class="card stack" aria-labelledby="comments">
      <h2 id="comments">Comments</h2>
      <app-load-state [of]="resource" label="comments" />
      @if (resource.hasValue()) {
        <div class="stack" aria-live="polite">
          @for (comment of resource.value().comments; track comment.id) {
            <article>
              <app-byline [author]="comment.author">{{ visit.ago(comment.createdAt) }}</app-byline>
              <p>{{ comment.body }}</p>
            </article>
          } @empty {
            <p class="placeholder">No comments yet.</p>
          }
        </div>
        <app-comment-form
          [postId]="postId()"
          [authors]="resource.value().authors"
          (saved)="resource.reload()"
        />
      }
    </section>
  `,
  styles: `
    article {
      display: grid;
      gap: 0.5rem;
      padding-bottom: 1rem;
      border-bottom: 1px solid var(--line);
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class CommentList {
  readonly postId = input.required<number>();

  private readonly comments = inject(CommentService);
  private readonly users = inject(UserService);

  protected readonly visit = inject(VISIT);
  protected readonly resource = rxResource({
    params: this.postId,
    stream: ({ params: postId }) =>
      forkJoin({
        comments: this.comments.findAll({ post_id: postId }),
        authors: this.users.findChoices(),
      }),
  });
}
