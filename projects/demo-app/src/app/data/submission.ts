import { signal } from '@angular/core';
import { firstValueFrom, Observable } from 'rxjs';

/** The state of a request that changes something. It runs one at a time. */
export class Submission {
  readonly isPending = signal(false);
  readonly error = signal<unknown>(undefined);

  async run<T>(request: Observable<T>, onSuccess: (result: T) => unknown): Promise<void> {
    if (this.isPending()) return;
    this.isPending.set(true);
    this.error.set(undefined);
    try {
      await onSuccess(await firstValueFrom(request));
    } catch (error) {
      this.error.set(error);
    } finally {
      this.isPending.set(false);
    }
  }
}
