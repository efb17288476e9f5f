import { clone, commit, create, Field, reset } from 'cast-lib/core';
import * as t from 'cast-lib/codecs';

describe('commit and reset', () => {
  class Folder {
    @Field(t.string()) name = 'inbox';
    @Field(t.array(() => Folder)) children: Folder[] = [];
    @Field({ send: false }) parent?: Folder;
    selected = false;
  }

  it('return the model, and store nothing on it', () => {
    const folder = new Folder();
    expect(reset(commit(folder))).toBe(folder);
    expect(Reflect.ownKeys(folder)).toEqual(Reflect.ownKeys(new Folder()));
  });

  it('go back on changed, nested, added and deleted properties, again and again', () => {
    const make = () => create(Folder, { children: [{ name: 'work' }] });
    const folder = commit(make());
    for (const name of ['first', 'second']) {
      folder.children[0].name = name;
      Object.assign(folder, { selected: true, extra: 1 });
      Reflect.deleteProperty(folder, 'name');
      expect(reset(folder)).toEqual(make());
    }
  });

  it('go back to the latest commit', () => {
    const folder = commit(new Folder());
    folder.name = 'saved';
    commit(folder).name = 'edited';
    expect(reset(folder).name).toBe('saved');
  });

  it('lead a link back to the model itself', () => {
    const folder = create(Folder, { children: [{}] });
    folder.children[0].parent = folder;
    expect(reset(commit(folder)).children[0].parent).toBe(folder);
  });

  it('restore #private state through its accessor', () => {
    class Counter {
      #count = 0;
      get count() {
        return this.#count;
      }
      set count(count) {
        this.#count = count;
      }
    }
    const counter = commit(Object.assign(new Counter(), { count: 2 }));
    counter.count = 5;
    expect(reset(counter).count).toBe(2);
  });

  it('refuse a bare collection, and go back on one inside an object', () => {
    for (const collection of [[], new Set(), new Map()]) {
      expect(() => commit(collection)).toThrowError(TypeError, /commit\(\{ items \}\)/);
    }
    const list = commit({ items: [1] });
    list.items.push(2);
    expect(reset(list).items).toEqual([1]);
  });

  it('refuse a model that was never committed, such as a clone, and a frozen one', () => {
    expect(() => reset(clone(commit(new Folder())))).toThrowError(TypeError, /call commit/);
    expect(() => reset(commit(Object.freeze(new Folder())))).toThrowError(TypeError, /frozen/);
  });
});
