import { declare } from '../models/valibot';
import { start } from './start';

start(declare);
