import { Injector, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { form, validateStandardSchema } from '@angular/forms/signals';
import { cast, create, schemaOf } from 'cast-lib/core';
import { Address, Member, memberWire } from '../../testing/form-models';

describe('a model in Signal Forms', () => {
  function edit() {
    const model = signal(cast(Member, memberWire));
    const fields = form(
      model,
      (path) => validateStandardSchema(path, schemaOf(Member, { side: 'model' })),
      { injector: TestBed.inject(Injector) },
    );
    return { model, fields };
  }

  it('has each issue at its field, by property name', () => {
    const { fields } = edit();
    expect(fields().valid()).toBeTrue();
    fields.firstName().value.set('A');
    fields.tasks[1].title().value.set('');
    const states = [
      fields.firstName(),
      fields.age(),
      fields.tasks[0].title(),
      fields.tasks[1].title(),
    ];
    expect(states.map((state) => state.errors().length)).toEqual([1, 0, 0, 1]);
  });

  it('gets its class back from `create` after an edit', () => {
    const { model, fields } = edit();
    fields.home.city().value.set('Ulm');
    expect(model()).not.toBeInstanceOf(Member);
    const member = create(Member, model());
    expect(member.greet()).toBe('Hello, Ada');
    expect(member.home).toEqual(cast(Address, { ...memberWire.home, city: 'Ulm' }));
  });
});
