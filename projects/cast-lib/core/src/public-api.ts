export { assign } from './api/assign';
export { cast, castAsync, type CastResult, tryCast } from './api/cast';
export { changes } from './api/changes';
export { clone } from './api/clone';
export { commit, reset } from './api/commit';
export { create, type ModelValues } from './api/create';
export { schemaOf, type SchemaOptions } from './api/schema-of';
export { serialize, serializeAsync } from './api/serialize';
export { dehydrate, hydrate } from './api/snapshot';
export type { StandardSchema } from './api/standard-schema';
export { validate } from './api/validate';
export { Field, type FieldDecorator } from './declare/field';
export type { FieldOptions, FieldSpec } from './declare/field-options';
export {
  InterceptModel,
  type InterceptorContract,
  type ModelInterceptorContract,
  type ReceiveInterceptorFn,
  type SendInterceptorFn,
} from './declare/intercept-model';
export { Model } from './declare/model';
export type { ModelOptions } from './declare/model-options';
export type { Naming } from './declare/naming';
export { allOf, anyOf, not, type Rule, type RuleScope, since, until } from './declare/rules';
export type { ClassConstructor, Codec, Infer, ModelClass, Type } from './engine/codec';
export type { Message } from './engine/fail';
export type { CastOptions, Scope, UnknownKeys } from './engine/options';
export type { Shape, ShapePath } from './engine/shape-path';
export type { Check, Verdict } from './engine/verdict';
export { CastError } from './errors/cast-error';
export type { Issue, IssueCode } from './errors/issue';

export * from './private-api';
