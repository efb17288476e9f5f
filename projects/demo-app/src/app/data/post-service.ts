import { httpResource, HttpResourceRef } from '@angular/common/http';
import { Injectable } from '@angular/core';
import { CastResponseContainer, parserOf, toParams } from 'cast-lib';
import { Post } from '../models/post';
import { PostFilter } from '../models/post-filter';
import { PAGE_SIZE, PostPage } from '../models/post-page';
import { CrudService } from './crud-service';

@CastResponseContainer({ $default: { model: () => Post } })
@Injectable({ providedIn: 'root' })
export class PostService extends CrudService<Post> {
  protected readonly url = '/api/posts';
  protected readonly relations = { _expand: 'user' };

  /** A page of posts that follows the filter. Call it in an injection context. */
  pageResource(filter: () => PostFilter): HttpResourceRef<PostPage | undefined> {
    const listing = { ...this.relations, _sort: 'id', _order: 'desc', _limit: PAGE_SIZE };
    return httpResource(
      () => ({
        url: this.url,
        params: toParams(PostFilter, filter())
          .appendAll({ ...listing, _page: filter().page })
          .delete('page'),
      }),
      { parse: parserOf(PostPage) },
    );
  }
}
