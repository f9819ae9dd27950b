import {
  call,
  createBareObject,
  hasOwn,
  dataDescriptor,
  type AnyFunction,
} from '../src/engine/intrinsics.js';
import { writeOrThrow } from '../src/engine/strictness.js';
import { mismatch, toOptionalMethod } from '../src/protocol/errors.js';
import { wasObject } from './receiver.js';

/** https://tc39.es/ecma262/#sec-iterator-constructor */
export function createIteratorConstructor(prototype: object): AnyFunction {
  'use strict';
  function Iterator(): void {
    const target: unknown = new.target;
    if (!target || target === Iterator)
      throw new TypeError('Iterator: an abstract class must be extended, not called');
  }
  // The name is set explicitly, because minifiers rename functions.
  if (Object.getOwnPropertyDescriptor(Iterator, 'name')?.configurable)
    Object.defineProperty(Iterator, 'name', dataDescriptor('Iterator', false));
  return Object.defineProperty(Iterator, 'prototype', dataDescriptor(prototype, false, false));
}

/**
 * https://tc39.es/ecma262/#sec-SetterThatIgnoresPrototypeProperties
 * Returns the descriptor of a property that cannot be assigned on `home`, but can on an object that inherits from
 * `home`. A read-only data property would forbid both, and so break the regenerator runtime, which assigns the property
 * on such an object.
 */
export function overridableAccessor(home: object, key: PropertyKey, value: unknown): PropertyDescriptor {
  const descriptor = createBareObject<PropertyDescriptor>();
  descriptor.configurable = true;
  descriptor.enumerable = false;
  descriptor.get = () => value;
  descriptor.set = function (this: unknown, replacement: unknown): void {
    'use strict';
    if (!wasObject(this) || this === home) {
      throw mismatch(
        'Iterator',
        'the target of ' + String(key),
        'an object other than Iterator.prototype',
        this,
      );
    }
    if (hasOwn(this, key)) return writeOrThrow(this, key, replacement);
    const assigned = dataDescriptor(replacement);
    assigned.enumerable = true;
    Object.defineProperty(this, key, assigned);
  };
  return descriptor;
}

/** https://tc39.es/proposal-explicit-resource-management/#sec-%iteratorprototype%-@@dispose */
export const dispose = {
  '[Symbol.dispose]'(this: Iterator<unknown>): void {
    'use strict';
    const method = toOptionalMethod('[Symbol.dispose]', 'this.return', this.return);
    if (method) call(method, this);
  },
}['[Symbol.dispose]'];
