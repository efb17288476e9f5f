import { Injectable } from '@angular/core';
import { CastResponseContainer } from 'cast-lib';
import { Comment } from '../models/comment';
import { CrudService } from './crud-service';

@CastResponseContainer({ $default: { model: () => Comment } })
@Injectable({ providedIn: 'root' })
export class CommentService extends CrudService<Comment> {
  protected readonly url = '/api/comments';
  protected readonly relations = { _expand: 'user' };
}
