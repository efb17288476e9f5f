import { ApplicationRef } from '@angular/core';
import { bootstrapApplication, BootstrapContext } from '@angular/platform-browser';
import { provideServerRendering, RenderMode, withRoutes } from '@angular/ssr';
import { App } from './app/app';
import { appProviders } from './app/app-providers';

export default function bootstrap(context: BootstrapContext): Promise<ApplicationRef> {
  const rendering = provideServerRendering(
    withRoutes([{ path: '**', renderMode: RenderMode.Server }]),
  );
  return bootstrapApplication(App, { providers: [appProviders(), rendering] }, context);
}
