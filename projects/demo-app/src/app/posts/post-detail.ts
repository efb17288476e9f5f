import { ChangeDetectionStrategy, Component, inject, input } from '@angular/core';
import { rxResource } from '@angular/core/rxjs-interop';
import { Router, RouterLink } from '@angular/router';
import { CommentList } from '../comments/comment-list';
import { PostService } from '../data/post-service';
import { Submission } from '../data/submission';
import { Inspector } from '../inspector/inspector';
import { Post } from '../models/post';
import { Byline } from '../ui/byline';
import { ErrorMessage } from '../ui/error-message';
import { LoadState } from '../ui/load-state';

@Component({
  selector: 'app-post-detail',
  imports: [Byline, CommentList, ErrorMessage, Inspector, LoadState, RouterLink],
  templateUrl: './post-detail.html',
  styles: `
    .prose {
      font-size: 1.125rem;
      line-height: 1.7;
    }
  `,
  host: { class: 'page narrow' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PostDetail {
  readonly id = input.required<string>();

  private readonly router = inject(Router);
  private readonly posts = inject(PostService);

  protected readonly removal = new Submission();
  protected readonly resource = rxResource({
    params: this.id,
    stream: ({ params: id }) => this.posts.findOne(id),
  });

  protected remove(post: Post): void {
    this.removal.run(this.posts.remove(post), () => this.router.navigateByUrl('/'));
  }
}
