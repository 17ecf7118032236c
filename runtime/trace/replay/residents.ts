/** What lives in storage whose type does not say: a buffer, a block from `malloc`, or a reused variable. */
import { NONE, type TypeEntry } from '../format.ts';
import { plus, type Place, type State, type Thing } from './history.ts';
import { canonical } from './scalars.ts';

const MOST_SCANNED = 2048;

export function arrayOf(state: State, element: TypeEntry, count: number): TypeEntry {
  const name = element.name.replace(/(\[\d*\])*$/, (inner) => `[${count}]${inner}`);
  const target = state.data.types.indexOf(element);
  return { name, size: element.size * count, family: element.family, kind: 'array', target, count };
}

export function isBuffer(state: State, type: TypeEntry): boolean {
  return type.kind === 'array' && type.family === 'character' && state.type(type.target).size === 1;
}

/** The class that the vtable pointer at a place says is there. */
export function dynamicType(state: State, place: Place): TypeEntry | undefined {
  const vtable = state.pointer(place);
  const { serves, name } = vtable && vtable.storage !== NONE ? state.storage(vtable.storage) : { name: '' };
  return serves !== undefined && name.startsWith('vtable') ? state.type(serves) : undefined;
}

/** The objects that the tags show in a range. `expected` stands in for a struct that they cannot name. */
export function residents(state: State, place: Place, size: number, expected?: TypeEntry): Thing[] {
  const found: Thing[] = [];
  let free = 0;
  for (let at = 0; at < Math.min(size, MOST_SCANNED); at = Math.max(at + 1, free)) {
    const tag = state.tag(plus(place, at));
    if (!tag) continue;
    let type = tag.whole === NONE ? expected : tag.whole === undefined ? undefined : state.type(tag.whole);
    let start = type?.size ? at - (tag.offset ?? (at - free) % type.size) : NONE;
    if (!type || start < free || start + type.size > size || (tag.whole === NONE && type.kind !== 'struct'))
      [type, start] = [state.type(tag.scalar), at];
    if (start + type.size > size) break;
    found.push({ ...plus(place, start), name: start ? `at +${start}` : '', type });
    free = start + type.size;
  }
  return found;
}

/** Whether an object of another type has been constructed over this one. */
export function isReused(state: State, thing: Thing): boolean {
  const tag = state.tag(thing);
  if (!tag?.placed || tag.offset !== 0 || thing.role || thing.type.library) return false;
  const placed = state.type(tag.whole);
  return (
    placed.size <= thing.type.size &&
    !canStartWith(state, thing.type, placed) &&
    !canStartWith(state, placed, thing.type)
  );
}

/** Whether an `inner` at the start of a `type` can be a part of it. */
function canStartWith(state: State, type: TypeEntry, inner: TypeEntry): boolean {
  if (canonical(type) === canonical(inner) || type.kind === 'union' || type.kind === 'array' || type.library)
    return true;
  const starts = type.members?.filter(({ offset }) => offset === 0) ?? [];
  return starts.some((member) => canStartWith(state, state.type(member.type), inner));
}

/** A whole storage as one object. `expected` is the type of a pointer to its start. */
export function wholeStorage(state: State, storage: number, expected: TypeEntry | undefined): Thing {
  const { base, size, name, kind, type: declared } = state.storage(storage);
  const place = { storage, address: base, name };
  if (declared !== undefined) {
    const type = state.type(declared);
    return { ...place, type: type.kind === 'array' && !type.size ? fill(state, state.type(type.target), size) : type };
  }
  // A temporary is made for the reference or the parameter that it is bound to.
  const known = [dynamicType(state, place), kind === 'heap' ? undefined : expected];
  const exact = known.find((type) => type?.size === size && type.kind !== 'opaque');
  if (exact) return { ...place, type: exact };
  const contents = residents(state, place, size, expected);
  const { type } = contents[0] ?? {};
  const isUniform = contents.every(
    (each) => canonical(each.type) === canonical(type!) && (each.address - base) % each.type.size === 0,
  );
  if (type && isUniform && size % type.size === 0)
    return { ...place, type: size === type.size ? type : fill(state, type, size) };
  return {
    ...place,
    type: { name: `${size} byte${size === 1 ? '' : 's'}`, size, family: 'record', kind: 'opaque' },
    contents,
  };
}

function fill(state: State, element: TypeEntry, size: number): TypeEntry {
  return arrayOf(state, element, Math.floor(size / (element.size || 1)));
}
