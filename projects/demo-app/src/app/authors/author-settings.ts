import { ChangeDetectionStrategy, Component, computed, inject, input, signal } from '@angular/core';
import { clone } from 'cast-lib';
import { Submission } from '../data/submission';
import { UserService } from '../data/user-service';
import { User } from '../models/user';
import { ErrorMessage } from '../ui/error-message';

/** Saves the whole user, which leaves through the `send` of its interceptor. */
@Component({
  selector: 'app-author-settings',
  imports: [ErrorMessage],
  template: `
    <form class="stack" aria-labelledby="settings" (submit)="$event.preventDefault(); save()">
      <h2 id="settings">Settings</h2>
      <div>
        @for (setting of settings(); track setting) {
          <label class="row">
            <input
              type="checkbox"
              [checked]="setting.enabled"
              (change)="setting.toggle(); isSaved.set(false)"
            />
            {{ setting.label }}
          </label>
        }
      </div>
      <app-error-message [error]="saving.error()" />
      <div class="row">
        <button type="submit" class="button">Save settings</button>
        <p class="muted" role="status">{{ isSaved() ? 'Saved.' : '' }}</p>
      </div>
    </form>
  `,
  styles: 'label { padding-block: 0.2rem; }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class AuthorSettings {
  readonly author = input.required<User>();

  private readonly users = inject(UserService);
  private readonly draft = computed(() => clone(this.author()));

  protected readonly settings = computed(() => Object.values(this.draft().settings));
  protected readonly saving = new Submission();
  protected readonly isSaved = signal(false);

  protected save(): void {
    this.saving.run(this.users.replace(this.draft()), () => this.isSaved.set(true));
  }
}
