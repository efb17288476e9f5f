import * as peer from 'cast-response';
import { start } from './start';

start(
  peer.CastResponse,
  peer.CastResponseContainer,
  peer.HasInterception,
  peer.InterceptModel,
  peer.InterceptParam,
);
