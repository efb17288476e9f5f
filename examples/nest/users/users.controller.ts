import {
  Body,
  Controller,
  Get,
  NotFoundException,
  Param,
  Patch,
  Post,
  Put,
  SerializeOptions,
} from '@nestjs/common';
import * as t from 'cast-lib/codecs';
import { assign, schemaOf, serialize } from 'cast-lib/core';
import { BodyWithRequest } from '../body-with-request';
import { EmailChange } from './email-change';
import { Profile, SignUp, UserView } from './user';
import { UserEntity, userTable } from './user-table';

const Id = Param('id', { schema: schemaOf(t.int({ min: 1 })) });

/** Handlers return entities, and the serializer narrows each to a `UserView`. */
@Controller('users')
@SerializeOptions({ schema: schemaOf(UserView, { side: 'send' }) })
export class UsersController {
  @Get()
  list(): Promise<UserEntity[]> {
    return userTable.all();
  }

  @Get(':id')
  async get(@Id id: number): Promise<UserEntity> {
    const user = await userTable.find((row) => row.id === id);
    if (!user) throw new NotFoundException();
    return user;
  }

  /** Undeclared keys, such as `role`, never get here. */
  @Post()
  signUp(@Body({ schema: schemaOf(SignUp) }) body: SignUp): Promise<UserEntity> {
    return userTable.insert(body, body.suggestHandle());
  }

  @Patch(':id')
  async update(
    @Id id: number,
    @Body({ schema: schemaOf(Profile, { partial: true, unknownKeys: 'reject' }) }) patch: Profile,
  ): Promise<UserEntity> {
    // The fields that a patch lacks are `undefined`, and `serialize` leaves those out.
    return assign(await this.get(id), serialize(Profile, patch, { partial: true }));
  }

  @Put(':id/email')
  async changeEmail(
    @Id id: number,
    @BodyWithRequest(EmailChange) { email }: EmailChange,
  ): Promise<UserEntity> {
    return Object.assign(await this.get(id), { email });
  }
}
