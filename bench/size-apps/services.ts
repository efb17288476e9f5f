import { decorators } from './decorators';
import { start } from './start';

start(decorators);
