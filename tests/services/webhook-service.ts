import type { HttpClient } from '@angular/common/http';
import type { Observable } from 'rxjs';
import type { Library } from './libraries';
import { accountInterceptor, Account, shape, WebhookEvent } from './webhook-models';

/** A service as an app would write it, with the decorators of the given library. */
export function createWebhookService(library: Library, http: HttpClient, origin: string) {
  const { CastResponse, CastResponseContainer, HasInterception, InterceptParam } = library;
  library.InterceptModel(accountInterceptor)(Account);

  abstract class CrudService<T> {
    protected abstract readonly url: string;

    @CastResponse(undefined, { fallback: '$default' })
    findAll(): Observable<T[]> {
      return http.get<T[]>(this.url);
    }

    @CastResponse(undefined, { fallback: '$default' })
    search(): Observable<T[]> {
      return http.get<T[]>(`${this.url}/search`);
    }

    @CastResponse()
    find(id: number): Observable<T> {
      return http.get<T>(`${this.url}/${id}`);
    }

    @HasInterception
    @CastResponse(undefined, { fallback: '$default' })
    create(@InterceptParam() model: T): Observable<T> {
      return http.post<T>(this.url, model);
    }
  }

  @CastResponseContainer({
    $default: { model: () => WebhookEvent, shape },
    search: { model: () => WebhookEvent, shape, unwrap: 'result.items' },
  })
  class WebhookService extends CrudService<WebhookEvent> {
    protected readonly url = `${origin}/events`;
  }

  return new WebhookService();
}
