import '@angular/compiler';
import { HttpClient, provideHttpClient, withFetch } from '@angular/common/http';
import { createApplication } from '@angular/platform-browser';
import { platformServer, provideServerRendering } from '@angular/platform-server';

/** Angular's own `HttpClient`, as an app that renders on the server has it. */
export async function createHttpClient(backend: 'fetch' | 'xhr' = 'fetch'): Promise<HttpClient> {
  const features = backend === 'fetch' ? [withFetch()] : [];
  const { injector } = await createApplication(
    { providers: [provideServerRendering(), provideHttpClient(...features)] },
    { platformRef: platformServer() },
  );
  return injector.get(HttpClient);
}
