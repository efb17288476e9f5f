import { ChangeDetectionStrategy, Component, inject, input } from '@angular/core';
import { rxResource } from '@angular/core/rxjs-interop';
import { forkJoin, of } from 'rxjs';
import { PostService } from '../data/post-service';
import { UserService } from '../data/user-service';
import { LoadState } from '../ui/load-state';
import { PostForm } from './post-form';

/** Loads what the form needs: the authors, and the post unless it is new. */
@Component({
  selector: 'app-post-editor',
  imports: [LoadState, PostForm],
  template: `
    <h1>{{ id() ? 'Edit post' : 'New post' }}</h1>
    <app-load-state [of]="resource" label="the form" />
    @if (resource.hasValue()) {
      <app-post-form [post]="resource.value().post" [authors]="resource.value().authors" />
    }
  `,
  host: { class: 'page narrow' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PostEditor {
  readonly id = input<string>();

  private readonly posts = inject(PostService);
  private readonly users = inject(UserService);

  protected readonly resource = rxResource({
    params: () => ({ id: this.id() }),
    stream: ({ params: { id } }) =>
      forkJoin({
        post: id ? this.posts.findOne(id) : of(undefined),
        authors: this.users.findChoices(),
      }),
  });
}
