import { arrayOf, asRecord, bare, innermostElement, type RecordType, type SourceType } from '../ir/source-types.ts';
import type { SourceFact } from '../ir/syntax.ts';
import { comparableName, readableName } from '../ir/type-names.ts';
import { CHARACTER, keyOfType, keysMatch } from '../objects/alias-keys.ts';
import type { Storage } from '../objects/storage.ts';
import { classesAt } from '../objects/subobjects.ts';
import { isContinuation, PADDING, UNTYPED, type Tag } from '../objects/tags.ts';
import { replaceUnions, unionAround } from '../objects/unions.ts';
import type { Attempt } from '../rules/attempt.ts';
import { badDowncastFault } from '../rules/bad-downcast.ts';
import { misalignedFault } from '../rules/misaligned-access.ts';
import { wrongObjectFault } from '../rules/strict-aliasing.ts';
import { wrongTypeDeleteFault } from '../rules/wrong-type-delete.ts';
import type { Machine } from './machine.ts';
import type { Site } from './site.ts';
import type { Int } from './values.ts';

/** Of a large object, only this many bytes are compared with the type that it is used as. */
const COMPARED_BYTES = 256;

/** A place where the source takes a pointer to be a whole object of some type. */
export class ObjectUse {
  readonly site: Site;
  readonly fact: SourceFact;
  /** The tags that have been found right at the object's first byte. */
  readonly accepted = new Set<number>();
  alignment: number | undefined;
  private readonly lookUp: () => SourceType | undefined;

  constructor(site: Site, fact: SourceFact, lookUp: () => SourceType | undefined) {
    this.site = site;
    this.fact = fact;
    this.lookUp = lookUp;
  }

  /** Undefined if the debug info does not settle which type the name means. */
  get type(): SourceType | undefined {
    return this.lookUp();
  }

  get name(): string {
    return readableName(this.fact.written).replace(/^const ([^*]*)$/, '$1');
  }
}

/** The checks on whole objects: where they begin, what they are taken for, and how they are deleted. */
export class ObjectChecks {
  private readonly machine: Machine;
  private readonly arrays = new Map<SourceType, SourceType>();

  constructor(machine: Machine) {
    this.machine = machine;
  }

  /** A `new` expression, placement or not. `allocated` is its type, where it has called an allocation function. */
  construct(
    address: number,
    origin: Storage,
    length: Int,
    use: ObjectUse,
    allocated: SourceType | undefined,
    inUnion: boolean,
  ): void {
    const { bounds, reporter, typed, memory, stack } = this.machine;
    const size = Number(length);
    const storage = bounds.resolve(address, origin);
    const attempt = (): Attempt => bounds.attempt('writes', address, size, storage, use.name);
    if (size === 0) return;
    if (address < storage.base || address + size > storage.writableEnd) bounds.judge(attempt(), use.site);
    const alignment = (use.alignment ??= Math.max(use.fact.align, this.alignmentOf(allocated ?? use.type)));
    if (address % alignment !== 0) reporter.report(() => misalignedFault(attempt(), alignment), use.site);
    if (storage.unions && !inUnion) replaceUnions(storage, address, size, []);
    if (allocated && this.adopt(address, storage, allocated)) return;
    const type = allocated ?? use.type;
    if (storage.identity.purpose === 'library') return;
    if (!type?.size) memory.fillTags(address, size, UNTYPED);
    else typed.create(address, size, type, 'placed', stack.readerSite(use.site).line);
    this.machine.observer?.reused(storage, address, size);
  }

  /** Gives a block fresh from `operator new` the type that it was allocated for. */
  adopt(address: number, storage: Storage, element: SourceType): boolean {
    const { identity } = storage;
    const size = storage.end - address;
    const isArray = identity.purpose === 'new[]';
    if (
      identity.type ||
      !element.size ||
      !(isArray
        ? size % element.size === 0
        : identity.purpose === 'new' && size === element.size && address === storage.base)
    )
      return false;
    const type = isArray ? arrayOf(element, size / element.size) : element;
    // An array with a count before it does not start where its block does.
    if (address === storage.base) identity.type = type;
    // `new char[n]` is the usual way to get raw storage.
    if (!isArray || bare(element).name !== 'char')
      this.machine.typed.create(address, size, isArray ? this.arrayOf(element) : type, 'declared', identity.line);
    return true;
  }

  /** A destructor has run: the storage of a placed object is free for any type. */
  destroy(address: number, origin: Storage, size: number): void {
    if (address >= origin.base && address + size <= origin.end) this.machine.typed.forget(address, size);
    this.machine.observer?.reused(origin, address, size);
  }

  /** The object is about to be copied, called, or read by the library. */
  expect(verb: Attempt['verb'], address: number, origin: Storage, size: number, use: ObjectUse): void {
    const { bounds, reporter, memory, isC } = this.machine;
    if (use.accepted.has(memory.tags[address]) || address < origin.base || address >= origin.end) return;
    if (origin.identity.purpose === 'varargs') return;
    const tag = this.machine.typed.tagAt(address);
    const judgedByClass = tag?.hold === 'declared' && !tag.buffer && !isC && asRecord(use.type);
    const actual = judgedByClass
      ? this.otherClass(address, origin, size, use, tag)
      : this.otherScalars(verb, address, origin, use);
    if (actual === undefined) use.accepted.add(memory.tags[address]);
    else if (!unionAround(origin, address))
      reporter.report(() => wrongObjectFault(bounds.attempt(verb, address, size, origin, use.name), actual), use.site);
  }

  downcast(address: number, origin: Storage, size: number, use: ObjectUse): void {
    const { bounds, reporter, typed, memory } = this.machine;
    if (!origin.alive || origin.identity.purpose === 'library') return;
    const inside = address >= origin.base && address < origin.end;
    if (inside && use.accepted.has(memory.tags[address])) return;
    const tag = typed.tagAt(inside ? address : origin.base);
    if (!tag?.whole || tag.buffer || (!inside && tag.hold !== 'declared')) return;
    // What was placed at an address may be only a member of the object that the cast is after.
    const certain =
      tag.hold === 'declared' ||
      (use.type !== undefined && typed.pattern(use.type, 'stored', 0)[0] !== UNTYPED && asRecord(tag.whole.type));
    const actual = !certain
      ? undefined
      : inside
        ? this.otherClass(address, origin, size, use, tag)
        : tag.whole.type.name;
    if (actual === undefined) use.accepted.add(memory.tags[address]);
    else
      reporter.report(
        () => badDowncastFault(bounds.attempt('reads', address, size, origin, use.name), actual),
        use.site,
      );
  }

  /** A `delete` expression is about to release a block. `size` is 0 and `through` undefined where they are unknown. */
  delete(
    address: number,
    storage: Storage,
    size: Int,
    through: SourceType | undefined,
    family: 'new' | 'new[]',
    site: Site,
  ): void {
    const { reporter, typed, isC } = this.machine;
    const { purpose, type } = storage.identity;
    if (purpose !== family || !type || !storage.alive) return;
    const [actual, given] = [bare(family === 'new' ? type : innermostElement(type)), through && bare(through)];
    const reused = typed.tagAt(storage.base)?.hold === 'placed';
    const sameType =
      !given ||
      given === actual ||
      reused ||
      (given.kind === actual.kind &&
        given.kind !== 'record' &&
        keysMatch(keyOfType(given, isC), keyOfType(actual, isC)));
    if (sameType && given?.kind !== 'void' && (size === 0 || size === storage.size)) return;
    const throughBase = given?.kind === 'record' && classesAt(type, address - storage.base)?.includes(given) !== false;
    const fault = wrongTypeDeleteFault(storage, through?.name, throughBase);
    if (address === storage.base) reporter.report(() => fault, site);
    else reporter.stop(fault, site);
  }

  /**
   * The least alignment that a type can have. Clang's fact has only what it can prove of the pointer, which for a
   * buffer is 1; and debug info does not say whether a class is packed.
   */
  private alignmentOf(type: SourceType | undefined): number {
    const { target, source } = this.machine;
    const stripped = type && bare(innermostElement(type));
    if (!stripped || target.name === 'avr' || /\bpack(ed)?\b|\baligned\(/.test(source.text)) return 1;
    if (stripped.kind !== 'record')
      return Math.min(
        stripped.size || 1,
        stripped.kind === 'scalar' && stripped.encoding === 'other' ? target.pointerSize : 8,
      );
    return Math.max(1, ...stripped.members.map((member) => this.alignmentOf(member.type)));
  }

  /** One array type an element, as tags are made once a type. */
  private arrayOf(element: SourceType): SourceType {
    if (!this.arrays.has(element)) this.arrays.set(element, arrayOf(element, 0));
    return this.arrays.get(element)!;
  }

  /** The type of the whole object at `address`, if it is certain that no object of the used class starts there. */
  private otherClass(
    address: number,
    storage: Storage,
    size: number,
    use: ObjectUse,
    { whole, key }: Tag,
  ): string | undefined {
    const startsHere = this.machine.typed.startsScalar(address);
    if (!whole || (!startsHere && (key === PADDING || size <= 1))) return undefined;
    const declared = storage.identity.type && classesAt(storage.identity.type, address - storage.base);
    const classes = startsHere ? classesAt(whole.type, whole.offset) : [];
    if (!classes) return undefined;
    const wanted = asRecord(use.type);
    const name = comparableName(use.fact.canonical);
    const isWanted = (record: RecordType): boolean =>
      record === wanted || (wanted ? false : comparableName(record.name) === name || record.size >= size);
    return [...classes, ...(declared ?? [])].some(isWanted) ? undefined : whole.type.name.replace(/^const /, '');
  }

  /** The type of the first scalar that is not what the used type has in its place. */
  private otherScalars(
    verb: Attempt['verb'],
    address: number,
    storage: Storage,
    { type }: ObjectUse,
  ): string | undefined {
    const { typed, memory } = this.machine;
    if (!type?.size) return undefined;
    const pattern = typed.pattern(type, 'stored', 0);
    for (let i = 0; i < Math.min(pattern.length, COMPARED_BYTES, storage.end - address); i++) {
      const [wanted, found] = [typed.table.get(pattern[i]), typed.tagAt(address + i)];
      if (!wanted || !found || isContinuation(pattern[i]) || wanted.key === CHARACTER || found.hold === 'copied')
        continue;
      if (
        verb === 'writes'
          ? found.hold === 'stored' || found.buffer === 'provides'
          : found.buffer === 'provides' && !memory.isInitialised(address + i)
      )
        continue;
      // A string is tagged as one thing, and its bytes may have been given the types of its insides since.
      if (wanted.internal && found.hold !== 'declared') continue;
      if (!keysMatch(wanted.key, found.key) || !typed.startsScalar(address + i))
        return found.buffer
          ? (storage.identity.type?.name ?? found.typeName)
          : (found.whole?.type.name ?? found.typeName);
    }
    return undefined;
  }
}
