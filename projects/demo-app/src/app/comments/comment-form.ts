import {
  ChangeDetectionStrategy,
  Component,
  inject,
  input,
  linkedSignal,
  output,
} from '@angular/core';
import {
  FieldTree,
  form,
  FormField,
  FormRoot,
  validateStandardSchema,
} from '@angular/forms/signals';
import { create, schemaOf } from 'cast-lib';
import { CommentService } from '../data/comment-service';
import { Submission } from '../data/submission';
import { Comment } from '../models/comment';
import { User } from '../models/user';
import { ErrorMessage } from '../ui/error-message';
import { FormRow } from '../ui/form-row';

/** A form on Signal Forms, which `Comment` validates as a Standard Schema. */
@Component({
  selector: 'app-comment-form',
  imports: [ErrorMessage, FormField, FormRoot, FormRow],
  templateUrl: './comment-form.html',
  styles: 'form { gap: 0.5rem; }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class CommentForm {
  readonly postId = input.required<number>();
  readonly authors = input.required<User[]>();
  readonly saved = output();

  private readonly comments = inject(CommentService);
  /** A `<select>` holds text, so the author's id is text here. */
  private readonly draft = linkedSignal(() => ({ postId: this.postId(), authorId: '', body: '' }));

  protected readonly saving = new Submission();
  protected readonly form = form(
    this.draft,
    (path) => validateStandardSchema(path, schemaOf(Comment, { side: 'model' })),
    {
      submission: {
        action: () => this.save(),
        onInvalid: (root) => root().errorSummary()[0].fieldTree().focusBoundControl(),
      },
    },
  );

  protected messageAt(field: FieldTree<string>): string | undefined {
    return field().touched() ? field().errors()[0]?.message : undefined;
  }

  private save(): Promise<void> {
    const draft = this.draft();
    const comment = create(Comment, { ...draft, authorId: Number(draft.authorId) });
    return this.saving.run(this.comments.create(comment), () => {
      this.form().reset({ ...draft, body: '' });
      this.saved.emit();
    });
  }
}
