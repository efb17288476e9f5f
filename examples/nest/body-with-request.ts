import { createParamDecorator, StandardSchemaValidationPipe } from '@nestjs/common';
import { schemaOf, Type } from 'cast-lib/core';
import type { Request } from 'express';

const validation = new StandardSchemaValidationPipe();
const WholeRequest = createParamDecorator((_data, host) => host.switchToHttp().getRequest());

/** Like `@Body({ schema: schemaOf(type) })`, but checks get the request as their `context`. */
export function BodyWithRequest(type: Type): ParameterDecorator {
  return WholeRequest({
    transform: (request: Request): Promise<unknown> =>
      validation.transform(request.body, {
        type: 'body',
        schema: schemaOf(type, { context: request }),
      }),
  });
}
