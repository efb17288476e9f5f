// What this entry needs from core and users do not, under its plain names.
export {
  ɵcodecOf as codecOf,
  ɵdefaultOf as defaultOf,
  type ɵFieldPlan as FieldPlan,
  ɵhasTrait as hasTrait,
  ɵholds as holds,
  ɵisRequired as isRequired,
  ɵlayoutOf as layoutOf,
  ɵmakeBlank as makeBlank,
  ɵmodelOf as modelOf,
  type ɵModelPlan as ModelPlan,
  ɵorUndefined as orUndefined,
  ɵput as put,
  ɵread as read,
  type ɵRunner as Runner,
} from 'cast-lib/core';
