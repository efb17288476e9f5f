/** Named entries that a class decorator gives to a service and to its subclasses. */
export type Containers<Entry> = WeakMap<object, Record<string | symbol, Entry>>;

export function addEntries<Entry>(
  containers: Containers<Entry>,
  entries: Record<string, Entry> | undefined,
): ClassDecorator {
  return ({ prototype }) => {
    containers.set(prototype, { ...containers.get(prototype), ...entries });
  };
}

/** The entry of the nearest class of a service that has one by this name. */
export function findEntry<Entry>(
  containers: Containers<Entry>,
  service: unknown,
  name: string | symbol | undefined,
): Entry | undefined {
  if (!service || name === undefined) return undefined;
  const entries = containers.get(service);
  return entries && Object.hasOwn(entries, name)
    ? entries[name]
    : findEntry(containers, Object.getPrototypeOf(service), name);
}
