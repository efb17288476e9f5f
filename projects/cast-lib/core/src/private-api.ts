// For the library's other entries only. These names may change in any release.
export { commitAs as ɵcommitAs } from './api/commit';
export { declareObject as ɵdeclareObject } from './declare/model';
export { holds as ɵholds } from './declare/rules';
export { applyShape as ɵapplyShape } from './engine/apply-shape';
export { attempt as ɵattempt, raise as ɵraise, Refusal as ɵRefusal } from './engine/attempt';
export { assignKey as ɵassignKey, setProperty as ɵsetProperty } from './engine/build-model';
export { mapItems as ɵmapItems, visitChildren as ɵvisitChildren } from './engine/children';
export {
  defineCodec as ɵdefineCodec,
  type Direction as ɵDirection,
  hasTrait as ɵhasTrait,
  modelOf as ɵmodelOf,
  type Runner as ɵRunner,
} from './engine/codec';
export {
  codecOf as ɵcodecOf,
  lazyCodec as ɵlazyCodec,
  modelCodec as ɵmodelCodec,
} from './engine/codec-of';
export { deepCopy as ɵdeepCopy, shallowCopy as ɵshallowCopy } from './engine/copy';
export { readDigits as ɵreadDigits } from './engine/digits';
export {
  fail as ɵfail,
  failFormat as ɵfailFormat,
  failThrown as ɵfailThrown,
  failType as ɵfailType,
  locate as ɵlocate,
  reword as ɵreword,
} from './engine/fail';
export { fieldEngine as ɵfieldEngine } from './engine/field-engine';
export {
  admitBySending as ɵadmitBySending,
  admitLeaves as ɵadmitLeaves,
  admittingWalk as ɵadmittingWalk,
  creatingWalk as ɵcreatingWalk,
} from './engine/fields/admit-model';
export { anyValue as ɵanyValue } from './engine/fields/any-value';
export { checkModel as ɵcheckModel } from './engine/fields/check-model';
export {
  defaultOf as ɵdefaultOf,
  type FieldPlan as ɵFieldPlan,
  isRequired as ɵisRequired,
  layoutOf as ɵlayoutOf,
  makeBlank as ɵmakeBlank,
} from './engine/fields/layout';
export {
  beginModel as ɵbeginModel,
  fillMissing as ɵfillMissing,
  finishModel as ɵfinishModel,
} from './engine/fields/receive-fields';
export { outboundWalk as ɵoutboundWalk, sendModel as ɵsendModel } from './engine/fields/send-model';
export { mergeKeys as ɵmergeKeys } from './engine/merge/merge-data';
export { type ModelPlan as ɵModelPlan, planOfValue as ɵplanOfValue } from './engine/model-plan';
export { intercept as ɵintercept, receivingWalk as ɵreceivingWalk } from './engine/receive-model';
export { receiveRoot as ɵreceiveRoot } from './engine/receive-root';
export { run as ɵrun, start as ɵstart } from './engine/run';
export { copyToSend as ɵcopyToSend, isSealed as ɵisSealed } from './engine/send-copy';
export {
  chain as ɵchain,
  once as ɵonce,
  settle as ɵsettle,
  unchanged as ɵunchanged,
} from './engine/sequence';
export { planShape as ɵplanShape, type ShapeNode as ɵShapeNode } from './engine/shape-plan';
export { stateOf as ɵstateOf } from './engine/state';
export {
  clockOf as ɵclockOf,
  readOffset as ɵreadOffset,
  readTimestamp as ɵreadTimestamp,
  type Timestamp as ɵTimestamp,
} from './engine/timestamp';
export { unwrap as ɵunwrap } from './engine/unwrap';
export {
  isObject as ɵisObject,
  isPlain as ɵisPlain,
  isPromise as ɵisPromise,
  isRecord as ɵisRecord,
  orUndefined as ɵorUndefined,
  put as ɵput,
  read as ɵread,
  type Values as ɵValues,
} from './engine/values';
export { checkStep as ɵcheckStep } from './engine/verdict';
export {
  converts as ɵconverts,
  FAILED as ɵFAILED,
  forgiveBlank as ɵforgiveBlank,
  isRecoverable as ɵisRecoverable,
  newWalk as ɵnewWalk,
  runWith as ɵrunWith,
  type Step as ɵStep,
  type Walk as ɵWalk,
} from './engine/walk';
export {
  checkShape as ɵcheckShape,
  checkTypeFunction as ɵcheckTypeFunction,
  nearMissHint as ɵnearMissHint,
  warnOnce as ɵwarnOnce,
} from './errors/diagnostics';
export { formatIssue as ɵformatIssue } from './errors/issue';
