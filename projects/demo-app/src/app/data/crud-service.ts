import { HttpClient } from '@angular/common/http';
import { inject } from '@angular/core';
import { castErrorTo, CastResponse, changes, HasInterception, InterceptParam } from 'cast-lib';
import { Observable } from 'rxjs';
import { Problem } from '../models/problem';

type Query = Record<string, string | number | string[]>;

/** Knows no model: each subclass names its own in a `@CastResponseContainer`. */
export abstract class CrudService<T extends { id: number }> {
  private readonly http = inject(HttpClient);
  protected abstract readonly url: string;
  /** The query that makes the API include related rows. */
  protected abstract readonly relations: Query;

  @CastResponse()
  findAll(query: Query = {}): Observable<T[]> {
    return this.request('GET', '', { params: { ...this.relations, ...query } });
  }

  @CastResponse()
  findOne(id: number | string): Observable<T> {
    return this.request('GET', `/${encodeURIComponent(id)}`, { params: this.relations });
  }

  @HasInterception
  @CastResponse()
  create(@InterceptParam model: T): Observable<T> {
    return this.request('POST', '', { body: model });
  }

  @HasInterception
  @CastResponse()
  replace(@InterceptParam model: T): Observable<T> {
    return this.request('PUT', `/${model.id}`, { body: model });
  }

  /** Sends only what changed since `commit(model)`. */
  @CastResponse()
  patch(model: T): Observable<T> {
    return this.request('PATCH', `/${model.id}`, { body: changes(model) });
  }

  remove(model: T): Observable<unknown> {
    return this.request('DELETE', `/${model.id}`);
  }

  private request<Body>(
    method: string,
    path: string,
    options: { params?: Query; body?: unknown } = {},
  ): Observable<Body> {
    return this.http.request<Body>(method, this.url + path, options).pipe(castErrorTo(Problem));
  }
}
