import {
  Module,
  StandardSchemaSerializerInterceptor,
  StandardSchemaValidationPipe,
} from '@nestjs/common';
import { NestFactory, Reflector } from '@nestjs/core';
import { ProductsController } from './products/products.controller';
import { UsersController } from './users/users.controller';

@Module({ controllers: [UsersController, ProductsController] })
class AppModule {}

const app = await NestFactory.create(AppModule, { logger: ['error', 'warn'] });
app.useGlobalPipes(new StandardSchemaValidationPipe());
app.useGlobalInterceptors(new StandardSchemaSerializerInterceptor(app.get(Reflector)));
await app.listen(process.env['PORT'] ?? 3001, '127.0.0.1');
console.log(`Listening on ${await app.getUrl()}`);
