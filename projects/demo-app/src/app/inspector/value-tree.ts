import { NgTemplateOutlet } from '@angular/common';
import { ChangeDetectionStrategy, Component, computed, input, linkedSignal } from '@angular/core';
import { Classes, describeValue } from './describe-value';

/** A value with the names of its classes. A closed branch is not rendered, however deep it is. */
@Component({
  selector: 'app-value-tree',
  imports: [NgTemplateOutlet],
  templateUrl: './value-tree.html',
  styleUrl: './value-tree.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ValueTree {
  readonly value = input.required<unknown>();
  readonly classes = input.required<Classes>();
  readonly key = input<string>();
  readonly openLevels = input(5);

  protected readonly node = computed(() => describeValue(this.value(), this.classes()));
  protected readonly isOpen = linkedSignal(() => this.openLevels() > 0);
}
