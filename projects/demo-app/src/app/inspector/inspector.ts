import { ChangeDetectionStrategy, Component, computed, input, signal } from '@angular/core';
import { Comment } from '../models/comment';
import { countOf } from '../models/count-of';
import { Post } from '../models/post';
import { PostPage } from '../models/post-page';
import { Profile } from '../models/profile';
import { Setting } from '../models/setting';
import { User } from '../models/user';
import { passesOf } from './counting-interceptor';
import { ValueTree } from './value-tree';

/** Shows the models that a page was given. */
@Component({
  selector: 'app-inspector',
  imports: [ValueTree],
  template: `
    <details #details class="card" (toggle)="isOpen.set(details.open)">
      <summary>
        Inspect the models <span class="muted">({{ passes() }} of the general interceptor)</span>
      </summary>
      @if (isOpen()) {
        <app-value-tree [value]="value()" [classes]="classes" [openLevels]="3" />
      }
    </details>
  `,
  styles: `
    details {
      padding-block: 0.75rem;
      font-size: 0.875rem;
    }
    summary {
      cursor: pointer;
    }
    app-value-tree {
      margin-top: 0.75rem;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Inspector {
  readonly value = input.required<object>();

  protected readonly classes = { Comment, Post, PostPage, Profile, Setting, User };
  protected readonly isOpen = signal(false);
  protected readonly passes = computed(() => {
    const total = [this.value()].flat().reduce((sum: number, model) => sum + passesOf(model), 0);
    return countOf(total, 'call');
  });
}
