import { warnOfPrimitive } from '../errors/diagnostics';
import { enter, leave, mapItems, mustStop, originOf } from './children';
import { hasTrait, Runner } from './codec';
import { codecOf } from './codec-of';
import { shallowCopy } from './copy';
import { locate } from './fail';
import { isInstance, receiveRecord } from './receive-model';
import type { ShapeNode } from './shape-plan';
import { isObject, isRecord, put, read, Values } from './values';
import { FAILED, isExcused, Walk } from './walk';

/** Casts a value as a response is cast: from the leaves up, and an array item by item. */
export function applyShape(
  node: ShapeNode,
  value: unknown,
  walk: Walk,
  inherited?: Runner,
): unknown {
  if (value == null) return value;
  const codec = node.type ? shapeCodec(node.type, walk) : inherited;
  if (Array.isArray(value)) return shapeList(node, value, walk, codec);
  if (isRecord(value)) return shapeRecord(node, value, walk, codec);
  if (isObject(value) || !codec) return value;
  const type = codec.traits.model?.type;
  if (!type) return codec.receive(value, walk);
  if (node.isRoot) warnOfPrimitive(type, value);
  return value;
}

/** Asks a shape's function once per walk, and keeps no class beyond it. */
function shapeCodec(type: () => unknown, walk: Walk): Runner {
  const codecs = (walk.shapeTypes ??= new Map<unknown, Runner>());
  let codec = codecs.get(type);
  if (!codec) codecs.set(type, (codec = codecOf(type())));
  return codec;
}

function shapeList(node: ShapeNode, list: unknown[], walk: Walk, codec?: Runner): unknown {
  const whole = codec && hasTrait(codec, 'list');
  const { partial } = walk;
  walk.partial &&= node.isRoot;
  const items = mapItems(list, walk, (item, _walk, index) =>
    applyShape(node.atItem(index), item, walk, whole ? undefined : codec),
  );
  walk.partial = partial;
  if (items === FAILED) return FAILED;
  walk.origins?.set(items, originOf(list, walk));
  return whole ? codec.receive(items, walk) : items;
}

function shapeRecord(node: ShapeNode, record: Values, walk: Walk, codec?: Runner): unknown {
  const plan = codec?.traits.model;
  const keys = node.everyKey ? Object.keys(record) : node.keys;
  let data = record;
  let children: Values | undefined;

  if (keys.length) {
    if (!enter(record, walk)) return FAILED;
    const { general } = walk;
    walk.general = undefined;
    let valid = true;
    // The loop of `visitChildren`, written out to spare each record a closure.
    for (const key of keys) {
      const mark = walk.issues.length;
      const raw = read(record, key);
      const child = raw == null ? raw : applyShape(node.atKey(key), raw, walk);
      if (child === FAILED || walk.issues.length > mark) locate(walk, mark, [key]);
      if (child !== FAILED) {
        if (child !== raw) put((children ??= {}), key, child);
      } else if (isExcused(walk)) {
        if (data === record) data = shallowCopy(record);
        delete data[key];
      } else {
        valid = false;
        if (mustStop(walk)) break;
      }
    }
    walk.general = general;
    leave(walk);
    if (!valid) return FAILED;
  }

  // Putting the children straight into the new instance saves a copy of their parent.
  if (plan && !plan.specs && !walk.visitModel && !isInstance(plan, data)) {
    return receiveRecord(plan, data, walk, children);
  }
  if (children) data = shallowCopy(data, children);
  walk.origins?.set(data, originOf(record, walk));
  return codec ? codec.receive(data, walk) : data;
}
