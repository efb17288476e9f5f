import {
  CastResponse,
  CastResponseContainer,
  HasInterception,
  InterceptModel,
  InterceptParam,
} from 'cast-lib';

export const decorators = [
  CastResponse,
  CastResponseContainer,
  HasInterception,
  InterceptModel,
  InterceptParam,
];
