import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { RouterLink } from '@angular/router';
import { User } from '../models/user';
import { Avatar } from './avatar';

@Component({
  selector: 'app-byline',
  imports: [Avatar, RouterLink],
  template: `
    @if (author(); as author) {
      <app-avatar [user]="author" />
    }
    <div>
      @if (author(); as author) {
        <a [routerLink]="['/authors', author.id]">{{ author.name }}</a>
      }
      <p class="muted"><ng-content /></p>
    </div>
  `,
  styles: `
    :host {
      display: flex;
      align-items: center;
      gap: 0.7rem;
      font-size: 0.875rem;
      line-height: 1.4;
    }
    a {
      color: var(--ink);
      font-weight: 600;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Byline {
  readonly author = input.required<User | undefined>();
}
