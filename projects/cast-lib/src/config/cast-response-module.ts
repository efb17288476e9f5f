import { ModuleWithProviders, NgModule } from '@angular/core';
import type { ClassConstructor } from 'cast-lib/core';
import { GeneralInterceptorContract, provideModelInterceptors } from './general-interceptors';

/** Registers general interceptors in an app that uses NgModules. */
@NgModule()
export class CastResponseModule {
  /** Like `provideModelInterceptors`, for the root module. */
  static forRoot(
    interceptors?: ClassConstructor<GeneralInterceptorContract>[],
  ): ModuleWithProviders<CastResponseModule> {
    provideModelInterceptors(interceptors);
    return { ngModule: CastResponseModule, providers: [] };
  }

  /** The same as `forRoot`: general interceptors belong to the whole process. */
  static forChild(
    interceptors?: ClassConstructor<GeneralInterceptorContract>[],
  ): ModuleWithProviders<CastResponseModule> {
    return CastResponseModule.forRoot(interceptors);
  }
}
