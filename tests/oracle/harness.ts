import { type Library, oracle, ours } from '../services/libraries';

type Entries = Parameters<Library['CastResponseContainer']>[0];
type How = Parameters<Library['CastResponse']>;
type Interceptor = Parameters<Library['InterceptModel']>[0];

/** A library, with short ways to call a method that has its decorators. */
export type Harness = ReturnType<typeof harnessOf>;

function harnessOf(library: Library) {
  const { CastResponse, CastResponseContainer, HasInterception, InterceptParam } = library;

  // Neither library lets go of a general interceptor, so one stays and forwards.
  let general: Interceptor = {};
  class Forwarder {
    receive = (model: object) => general.receive?.(model);
    send = (model: object) => general.send?.(model);
  }
  library.provideInterceptors([Forwarder]);

  /** What the method `load` of a service with this container gives when it returns `result`. */
  function receiveWith<T>(entries: Entries, result: T, ...how: How): T {
    @CastResponseContainer(entries)
    class Service {
      @CastResponse(...how) load() {
        return result;
      }
    }
    return new Service().load();
  }

  return {
    ...library,
    receiveWith,
    receive: <T>(result: T, ...how: How) => receiveWith({}, result, ...how),

    /** What a method gets for a marked argument. */
    send<T>(argument: T, how?: Interceptor['send']): T {
      class Service {
        @HasInterception save(@InterceptParam(how) given: T) {
          return given;
        }
      }
      return new Service().save(argument);
    },

    withGeneral<T>(interceptor: Interceptor, action: () => T): T {
      general = interceptor;
      try {
        return action();
      } finally {
        general = {};
      }
    },
  };
}

export const castLib = harnessOf(ours);
export const castResponse = harnessOf(oracle);
