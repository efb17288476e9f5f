import { Field, Model } from 'cast-lib';
import * as t from 'cast-lib/codecs';
import { decorators } from './decorators';
import { start } from './start';

start(
  decorators,
  Field,
  Model,
  t.string,
  t.int,
  t.boolean,
  t.dateTime,
  t.array,
  t.nullable,
  t.optional,
);
