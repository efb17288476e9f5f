import { HttpClient, provideHttpClient } from '@angular/common/http';
import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';

@Component({ selector: 'app-root', template: '', changeDetection: ChangeDetectionStrategy.OnPush })
class App {
  constructor() {
    inject(HttpClient).get('/api').subscribe();
  }
}

/** Starts the smallest app that uses HTTP, and keeps `used` in its bundle. */
export function start(...used: unknown[]): void {
  void bootstrapApplication(App, {
    providers: [provideHttpClient(), { provide: 'used', useValue: used }],
  });
}
