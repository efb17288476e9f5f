import {
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  linkedSignal,
  ResourceSnapshot,
} from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { ActivatedRoute, Router, RouterLink, UrlTree } from '@angular/router';
import { fromParams, toParams } from 'cast-lib';
import { PostService } from '../data/post-service';
import { Inspector } from '../inspector/inspector';
import { TOPICS } from '../models/post';
import { PostFilter } from '../models/post-filter';
import { PostPage } from '../models/post-page';
import { LoadState } from '../ui/load-state';
import { PostCard } from './post-card';

@Component({
  selector: 'app-post-list',
  imports: [Inspector, LoadState, PostCard, RouterLink],
  templateUrl: './post-list.html',
  styles: `
    form {
      display: flex;
      flex: 0 1 24rem;
      gap: 0.5rem;
    }
  `,
  host: { class: 'page' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PostList {
  private readonly router = inject(Router);
  private readonly params = toSignal(inject(ActivatedRoute).queryParamMap, { requireSync: true });

  protected readonly topics = [undefined, ...TOPICS];
  protected readonly filter = computed(() => fromParams(PostFilter, this.params()));
  protected readonly posts = inject(PostService).pageResource(this.filter);
  /** Stays while the next one loads, or the link to that page would vanish with the focus on it. */
  protected readonly latestPage = linkedSignal<
    ResourceSnapshot<PostPage | undefined>,
    PostPage | undefined
  >({
    source: this.posts.snapshot,
    computation: (now, before) =>
      now.status === 'error' ? undefined : (now.value ?? before?.value),
  });

  protected urlWith(changes: Partial<PostFilter>): UrlTree {
    return this.router.parseUrl(`/?${toParams(PostFilter, this.filter().with(changes))}`);
  }

  protected search(text: string): void {
    this.router.navigateByUrl(this.urlWith({ search: text.trim() || undefined }));
  }
}
