import { installFieldEngine } from '../field-engine';
import { receiveFields } from './receive-fields';
import { open, seal } from './seal';

export function enableFields(): void {
  installFieldEngine({ receive: receiveFields, open, seal });
}
