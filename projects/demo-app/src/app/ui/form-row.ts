import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  ElementRef,
  inject,
  input,
} from '@angular/core';

/** A label, the control with the id `for`, and a message that is tied to that control. */
@Component({
  selector: 'app-form-row',
  template: `
    <label [for]="for()">{{ label() }}</label>
    <ng-content />
    <p [id]="for() + '-note'" [class]="message() ? 'invalid' : 'muted'" aria-live="polite">
      {{ message() ?? hint() }}
    </p>
  `,
  styles: `
    :host {
      display: grid;
      align-content: start;
      gap: 0.3rem;
    }
    label {
      font-weight: 600;
    }
    /* The room is kept, or a message that appears on blur would move a button from under a click. */
    p {
      min-height: 1lh;
      font-size: 0.875rem;
    }
    .invalid {
      color: var(--danger);
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class FormRow {
  readonly for = input.required<string>();
  readonly label = input.required<string>();
  readonly hint = input('');
  readonly message = input<string>();

  constructor() {
    const host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
    afterRenderEffect(() => {
      const control = host.querySelector(`#${this.for()}`);
      control?.setAttribute('aria-describedby', `${this.for()}-note`);
      control?.setAttribute('aria-invalid', String(!!this.message()));
    });
  }
}
