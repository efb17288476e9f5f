import { inject, InjectionToken, makeStateKey } from '@angular/core';
import { CastTransferState, StateCaster } from 'cast-lib';
import { Visit } from '../models/visit';

const KEY = makeStateKey<Visit>('visit');

StateCaster.registerStateCaster(KEY, { model: () => Visit });

/** Made on the server, and an instance again in the browser. */
export const VISIT = new InjectionToken<Visit>('visit', {
  factory: () => {
    const state = inject(CastTransferState);
    if (!state.hasKey(KEY)) state.set(KEY, new Visit());
    return state.get(KEY, new Visit());
  },
});
