import { declare } from '../models/zod';
import { start } from './start';

start(declare);
