import { provideHttpClient, withFetch } from '@angular/common/http';
import { EnvironmentProviders, provideBrowserGlobalErrorListeners } from '@angular/core';
import { provideClientHydration } from '@angular/platform-browser';
import { provideRouter, withComponentInputBinding, withInMemoryScrolling } from '@angular/router';
import { provideCasting, provideModelInterceptors } from 'cast-lib';
import { routes } from './routes';
import { CountingInterceptor } from './inspector/counting-interceptor';

/** Called once in the browser, and once for each request on the server. */
export function appProviders(): EnvironmentProviders[] {
  return [
    provideBrowserGlobalErrorListeners(),
    provideRouter(
      routes,
      withComponentInputBinding(),
      withInMemoryScrolling({ scrollPositionRestoration: 'enabled' }),
    ),
    provideHttpClient(withFetch()),
    provideClientHydration(),
    provideCasting({ unwrap: 'data' }),
    provideModelInterceptors([CountingInterceptor]),
  ];
}
