import { HttpClient } from '@angular/common/http';
import { inject } from '@angular/core';
import {
  cast,
  castErrorTo,
  CastResponse,
  changes,
  HasInterception,
  InterceptParam,
  Type,
} from 'cast-lib';
import * as t from 'cast-lib/codecs';
import { MonoTypeOperatorFunction, Observable, tap } from 'rxjs';
import { Problem } from '../models/problem';

type Query = Record<string, string | number | string[]>;

const row = t.object({});

/** `@CastResponse` lets `null`, text and either of a list and an object through; a page cannot. */
function expectData<Body>(data: Type): MonoTypeOperatorFunction<Body> {
  return tap((body) => cast(t.object({ data }), body, { strict: true }));
}

/** Knows no model: each subclass names its own in a `@CastResponseContainer`. */
export abstract class CrudService<T extends { id: number }> {
  private readonly http = inject(HttpClient);
  protected abstract readonly url: string;
  /** The query that makes the API include related rows. */
  protected abstract readonly relations: Query;

  @CastResponse()
  findAll(query: Query = {}): Observable<T[]> {
    const params = { ...this.relations, ...query };
    return this.request<T[]>('GET', '', { params }).pipe(expectData(t.array(row)));
  }

  @CastResponse()
  findOne(id: number | string): Observable<T> {
    const path = `/${encodeURIComponent(id)}`;
    return this.request<T>('GET', path, { params: this.relations }).pipe(expectData(row));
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

  /** Sends only what changed, in a form or since `commit(model)`. */
  @CastResponse()
  patch(model: T): Observable<T> {
    return this.request('PATCH', `/${model.id}`, { body: changes(model) });
  }

  remove(model: T): Observable<unknown> {
    return this.request('DELETE', `/${model.id}`);
  }

  protected request<Body>(
    method: string,
    path: string,
    options: { params?: Query; body?: unknown } = {},
  ): Observable<Body> {
    return this.http.request<Body>(method, this.url + path, options).pipe(castErrorTo(Problem));
  }
}
