import { declare } from '../models/class-transformer';
import { start } from './start';

start(declare);
