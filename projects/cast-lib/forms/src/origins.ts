import type { AbstractControl } from '@angular/forms';
import type { ModelPlan } from './engine';

/** What `formOf` knows about a group or an array that it made. */
export interface Origin {
  /** The value that it was made from. */
  value: unknown;
  plan?: ModelPlan;
  /** A group that may be absent, and holds nothing that a user gave. */
  isVacant?: boolean;
}

export const origins = /* @__PURE__ */ new WeakMap<AbstractControl, Origin>();

export function isInVacantGroup(control: AbstractControl | null): boolean {
  return !!control && (!!origins.get(control)?.isVacant || isInVacantGroup(control.parent));
}
