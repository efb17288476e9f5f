import { Injectable } from '@angular/core';
import { CastResponseContainer, castTo } from 'cast-lib';
import * as t from 'cast-lib/codecs';
import { Observable } from 'rxjs';
import { Comment } from '../models/comment';
import { Post } from '../models/post';
import { Profile } from '../models/profile';
import { Setting } from '../models/setting';
import { User } from '../models/user';
import { CrudService } from './crud-service';

@CastResponseContainer({
  $default: {
    model: () => User,
    shape: {
      profile: () => Profile,
      'settings.{}': () => Setting,
      'posts.*': () => Post,
      'comments.*': () => Comment,
    },
  },
})
@Injectable({ providedIn: 'root' })
export class UserService extends CrudService<User> {
  protected readonly url = '/api/users';
  protected readonly relations = { _embed: ['posts', 'comments'] };

  /** For a choice of authors, which needs neither their posts and comments nor the shape. */
  findChoices(): Observable<User[]> {
    return this.request('GET', '').pipe(castTo(t.array(User)));
  }
}
