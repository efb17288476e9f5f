import { HttpClient } from '@angular/common/http';
import { inject, Injectable } from '@angular/core';
import {
  CastResponse,
  CastResponseContainer,
  HasInterception,
  InterceptModel,
  InterceptParam,
} from 'cast-lib';
import type { Observable } from 'rxjs';
import { Team, User } from '../user';

@InterceptModel({ receive: (page: Directory) => Object.assign(page, { title: 'Teams' }) })
class Directory {
  title = '';
  teams: Team[] = [];
}

@CastResponseContainer({ $default: { model: () => User } })
@Injectable({ providedIn: 'root' })
export class UserService {
  private readonly http = inject(HttpClient);

  @CastResponse(() => Directory, { shape: { 'teams.*': () => Team } })
  directory(): Observable<Directory> {
    return this.http.get<Directory>('/api/directory');
  }

  @CastResponse()
  load(): Observable<User> {
    return this.http.get<User>('/api/user');
  }

  @HasInterception
  @CastResponse()
  save(@InterceptParam() user: User): Observable<User> {
    return this.http.put<User>('/api/user', user);
  }
}
