import type { ByteSpan } from '../snapshot.ts';
import type { State, Thing } from './history.ts';
import { isUnusedBuffer, partsOf, tenantsOf } from './parts.ts';
import { isBuffer } from './residents.ts';
import { sizeOf } from './scalars.ts';

export function pathTo(outer: string, { name, role }: Pick<Thing, 'name' | 'role'>): string {
  if (!name || role === 'base' || role === 'virtual-base') return outer;
  return outer + (!outer || name[0] === '[' ? '' : name.startsWith('at +') ? ' ' : '.') + name;
}

/** The bytes of a block from `from` to `to`, each with the type that lives in it. */
export function spansOf(state: State, before: State | undefined, block: Thing, from: number, to: number): ByteSpan[] {
  const owners: Pick<ByteSpan, 'tag' | 'path'>[] = [];

  const claim = (thing: Thing, owner: (typeof owners)[number]): void => {
    const end = Math.min(to, thing.address + sizeOf(thing));
    for (let at = Math.max(from, thing.address); at < end; at++) {
      const { tag, path } = owners[at - from] ?? {};
      // Bit-fields share bytes.
      owners[at - from] = thing.bits && typeof tag === 'object' ? { tag, path: `${path}, ${thing.name}` } : owner;
    }
  };

  const visit = (thing: Thing, path: string): void => {
    const { type, address } = thing;
    if (address >= to || address + sizeOf(thing) <= from || thing.active === false) return;
    const isStorage = tenantsOf(state, thing) || isUnusedBuffer(thing) || (thing.contents && type.kind === 'opaque');
    if (!isStorage && ((!type.members && type.kind !== 'array') || isBuffer(state, type))) {
      if (block.inferred && !thing.bits && !state.tag(thing))
        return claim(thing, { tag: 'untyped', path: path || undefined });
      const name = type.kind === 'array' ? state.type(type.target).name : type.name;
      return claim(thing, {
        tag: { type: name.replace(/^const ([^*&]*)$/, '$1'), family: type.family },
        path: path || undefined,
      });
    }
    // A base may have its derived class's members in its padding.
    const isPadded = type.kind === 'struct' && !isStorage && !/^(variant|optional|expected)$/.test(type.library ?? '');
    if (!thing.role) claim(thing, { tag: isPadded ? 'padding' : 'untyped' });
    const element = type.kind === 'array' ? state.type(type.target).size || 1 : 1;
    for (const part of partsOf(state, thing, (to - from) / element + 2, Math.max(0, from - address)))
      if (part.type.members?.length !== 0) visit(part, pathTo(path, part));
  };

  visit(block, '');
  const spans: ByteSpan[] = [];
  owners.forEach((owner, i) => {
    const place = { storage: block.storage, address: from + i };
    const byte = state.byte(place);
    if (byte === undefined) return;
    let span = spans.at(-1);
    const previous = owners[i - 1];
    const goesOn = owner === previous || (owner.tag === previous?.tag && owner.path === previous.path);
    if (!span || !goesOn || span.address + span.bytes.length !== place.address)
      spans.push((span = { address: place.address, bytes: [], ...owner }));
    span.bytes.push(byte);
    if (before && byte !== null && before.byte(place) !== byte) span.changed = true;
  });
  return spans;
}
