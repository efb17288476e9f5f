export { formOf } from './form-of';
export type { ModelForm } from './form-types';
export { readForm } from './read-form';
