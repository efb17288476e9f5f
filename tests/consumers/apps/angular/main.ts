import { provideHttpClient } from '@angular/common/http';
import { Component, importProvidersFrom, inject, signal } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { bootstrapApplication } from '@angular/platform-browser';
import { CastResponseModule, type GeneralInterceptorContract } from 'cast-lib';
import { formOf, readForm } from 'cast-lib/forms';
import { User } from '../user';
import { UserService } from './user-service';

const received = signal(0);

class Counter implements GeneralInterceptorContract {
  receive(model: unknown): unknown {
    received.update((count) => count + 1);
    return model;
  }
}

// Only what every supported version of Angular has.
@Component({
  selector: 'app-root',
  standalone: true,
  imports: [ReactiveFormsModule],
  template: `
    <h1>{{ heading() }}</h1>
    <p>{{ user()?.describe() }}</p>
    <p>{{ received() }} models received</p>
    <form [formGroup]="form()" (ngSubmit)="save()">
      <label>Name <input formControlName="firstName" /></label>
      <label>Age <input formControlName="age" /></label>
      <label>Member since <input formControlName="memberSince" type="date" /></label>
      <p>{{ form().controls.age.hasError('min') ? 'Too young' : '' }}</p>
      <button [disabled]="form().invalid">Save</button>
    </form>
  `,
})
class App {
  private readonly users = inject(UserService);
  readonly received = received;
  readonly heading = signal('');
  readonly user = signal<User | undefined>(undefined);
  readonly form = signal(formOf(User));

  constructor() {
    this.users.load().subscribe((user) => this.edit(user));
    this.users.directory().subscribe(({ title, teams }) => {
      this.heading.set(`${title}: ${teams.map((team) => team.handle)}`);
    });
  }

  save(): void {
    this.users.save(readForm(User, this.form(), this.user())).subscribe((user) => this.edit(user));
  }

  private edit(user: User): void {
    this.user.set(user);
    this.form.set(formOf(User, user));
  }
}

void bootstrapApplication(App, {
  providers: [provideHttpClient(), importProvidersFrom(CastResponseModule.forRoot([Counter]))],
});
