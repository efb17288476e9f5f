import { signal } from '@angular/core';
import { cast, clone, Model } from 'cast-lib/core';

describe('clone', () => {
  @Model()
  class Doc {
    title = 'untitled';
    content: unknown;
    shout = () => this.title.toUpperCase();
  }
  const docWith = (content: unknown) => Object.assign(new Doc(), { content });

  const copied: [string, () => object][] = [
    ['an array', () => [1, [2]]],
    ['a plain object', () => ({ a: { b: 1 } })],
    ['an object without a prototype', () => Object.assign(Object.create(null), { a: 1 })],
    ['a date', () => new Date(5)],
    ['a set', () => new Set([{ a: 1 }])],
    ['a map', () => new Map([['a', { b: 1 }]])],
  ];
  for (const [kind, make] of copied) {
    it(`copies ${kind}`, () => {
      const doc = docWith(make());
      expect(clone(doc).content).toEqual(doc.content);
      expect(clone(doc).content).not.toBe(doc.content);
    });
  }

  it('copies models inside collections, with their class', () => {
    const inner = new Doc();
    const [copy] = clone(new Map([['a', new Set([inner])]])).get('a') ?? [];
    expect(copy).toBeInstanceOf(Doc);
    expect(copy).not.toBe(inner);
  });

  it('shares an instance of another class until that class has been cast to', () => {
    class Part {}
    const doc = docWith(new Part());
    expect(clone(doc).content).toBe(doc.content);
    cast(Part, {});
    expect(clone(doc).content).not.toBe(doc.content);
  });

  it('copies a root of any class, also one whose constructor needs arguments', () => {
    class Label {
      text: string;
      constructor(text: string) {
        this.text = text.trim();
      }
    }
    const label = new Label(' a ');
    expect(clone(label)).toEqual(label);
    expect(clone(label)).not.toBe(label);
  });

  it('keeps cycles, and values that occur twice, as such', () => {
    const [doc, shared] = [new Doc(), {}];
    doc.content = [doc, shared, shared];
    const copy = clone(doc);
    const [self, first, second] = copy.content as unknown[];
    expect(self).toBe(copy);
    expect(first).toBe(second);
    expect(first).not.toBe(shared);
  });

  it('binds an arrow method to the copy', () => {
    expect(clone(new Doc(), { title: 'copy' }).shout()).toBe('COPY');
  });

  it('keeps a function that was put there later', () => {
    const shout = () => 'custom';
    expect(clone(Object.assign(new Doc(), { shout })).shout).toBe(shout);
  });

  it('gives the copy a signal of its own, with the same value', () => {
    class Counter {
      count = signal(0);
    }
    const counter = new Counter();
    counter.count.set(3);
    clone(counter).count.set(9);
    expect(clone(counter).count()).toBe(3);
  });

  it('does not bring back a default that was deleted', () => {
    const doc: Partial<Doc> = new Doc();
    delete doc.title;
    expect('title' in clone(doc)).toBeFalse();
  });

  it('runs no setter twice over the state that it keeps', () => {
    class Price {
      _cents = 0;
      get amount() {
        return this._cents;
      }
      set amount(amount) {
        this._cents = amount * 100;
      }
    }
    expect(clone(cast(Price, { amount: 2 })).amount).toBe(200);
  });

  it('applies overrides to the copy alone, also of a frozen object', () => {
    const point = Object.freeze({ x: 1, y: 1 } as { x: number; y: number });
    expect(clone(point, { y: 2 })).toEqual({ x: 1, y: 2 });
  });

  it('gives back what is no object', () => {
    expect([null, undefined, 7].map((value) => clone(value))).toEqual([null, undefined, 7]);
  });
});
