/**
 * A base class that returns its argument lets a subclass put a private field on a plain object.
 * Such a field is as cheap as a property, but spreading, cloning and comparing do not see it.
 */
export class Existing {
  constructor(target: object) {
    return target;
  }
}
