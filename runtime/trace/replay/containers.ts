/** The library's containers. */
import { NONE } from '../format.ts';
import { plus, type Place, type Thing } from './history.ts';
import { Insides, sure, Unreadable, type Meaning } from './insides.ts';

/** How many elements or nodes are looked at. */
const MOST_ELEMENTS = 40;
const DEEPEST_TREE = 64;

function first<Item>(length: number, item: (index: number) => Item): Item[] {
  if (!Number.isInteger(length) || length < 0) throw new Unreadable();
  return Array.from({ length: Math.min(length, MOST_ELEMENTS) }, (_, index) => item(index));
}

function contiguous(insides: Insides, target: Place, length: number): Meaning {
  const type = insides.state.type(insides.thing.type.target);
  if (length === 0) return { elements: [], target: target.address ? target : undefined };
  insides.arrayAt(target, type, length);
  return { elements: first(length, (i) => ({ ...plus(target, i * type.size), name: '', type })), length, target };
}

function vector(insides: Insides): Meaning {
  const element = insides.state.type(insides.thing.type.target);
  const begin = insides.pointer('__begin_');
  const [length, capacity] = ['__end_', '__cap_'].map(
    (end) => (insides.pointer(end).address - begin.address) / element.size,
  );
  const value = contiguous(insides, begin, length);
  if (!begin.address) return value;
  const note = length < capacity ? `${length} of ${capacity} in use` : undefined;
  return { ...value, blocks: [{ ...insides.arrayAt(begin, element, capacity), used: length, note }] };
}

function bits(insides: Insides): Meaning {
  const { state } = insides;
  const [target, length] = [insides.pointer('__begin_'), insides.number('__size_')];
  const word = state.type(insides.field('__begin_').type.target);
  const width = 8 * word.size;
  const shown = first(length, (i) => {
    const value = sure(state.integer(plus(target, Math.floor(i / width) * word.size), word.size));
    return (value >> BigInt(i % width)) & 1n;
  });
  const text = `{${shown.join(', ')}${length > shown.length ? ', …' : ''}}`;
  return length ? { text, target, blocks: [insides.arrayAt(target, word, insides.number('__cap_'))] } : { text };
}

function span(insides: Insides): Meaning {
  const target = insides.pointer('__data_', '__begin_');
  if (target.storage !== NONE && !insides.state.isAlive(target.storage)) return { text: 'dangling', target };
  return contiguous(
    insides,
    target,
    insides.find('__size_') ? insides.number('__size_') : (insides.thing.type.count ?? 0),
  );
}

/** A deque keeps an array of pointers to blocks that are all of one size. */
function deque(insides: Insides): Meaning {
  const { state, thing } = insides;
  const type = state.type(thing.type.target);
  const [map, start, length] = [insides.pointer('__begin_'), insides.number('__start_'), insides.number('__size_')];
  if (length === 0) return { elements: [] };
  const blockAt = (index: number): Place => sure(state.pointer(plus(map, index * state.data.pointerSize)));
  const perBlock = Math.floor(state.storage(insides.objectAt(blockAt(0), type).storage).size / type.size);
  const places = first(length, (i) =>
    plus(blockAt(Math.floor((start + i) / perBlock)), ((start + i) % perBlock) * type.size),
  );
  return { elements: places.map((place) => insides.objectAt(place, type)), length, target: places[0] };
}

/** Follows `next` from `start`, to the `length`th node or to a null pointer. */
function nodes(insides: Insides, start: Place, length: number | undefined, next: (node: Insides) => Place): Meaning {
  const { state, thing } = insides;
  const blocks: Thing[] = [];
  let place = start;
  while (place.address && blocks.length < Math.min(length ?? Infinity, MOST_ELEMENTS)) {
    const node = insides.objectAt(place, state.type(thing.type.node));
    // Of a large container, only some nodes are recorded.
    if (state.byte(node) === undefined) break;
    blocks.push(node);
    if (blocks.length !== length) place = next(new Insides(state, node));
  }
  const elements = blocks.map((node) => new Insides(state, node).field('__value_'));
  return { elements, length: length ?? (place.address ? Infinity : undefined), blocks, target: blocks[0] };
}

function following(node: Insides): Place {
  return node.pointer('__next_');
}

function list(insides: Insides): Meaning {
  const head = new Insides(insides.state, insides.field('__end_'));
  return nodes(insides, following(head), insides.number('__size_'), following);
}

/** A `forward_list`, or a hash table, whose nodes are all in one such list. */
function chain(insides: Insides): Meaning {
  const head = new Insides(insides.state, insides.field('__before_begin_', '__first_node_'));
  // A hash table's first `__size_` counts its buckets.
  const size = insides.members.findLast(({ name }) => name === '__size_');
  const length = size && Number(sure(insides.state.integer(size, size.type.size)));
  return nodes(insides, following(head), length, following);
}

function tree(insides: Insides): Meaning {
  const { state, thing } = insides;
  const link = (place: Place, name: string): Place | undefined => {
    const node = new Insides(state, { ...place, name: '', type: state.type(thing.type.node) });
    return state.pointer(node.field(name)) ?? undefined;
  };
  const successor = ({ thing: node }: Insides): Place => {
    let place = sure(link(node, '__right_'));
    const goesDown = place.address !== 0;
    if (!goesDown) place = node;
    for (let depth = 0; depth < DEEPEST_TREE; depth++) {
      const other = link(place, goesDown ? '__left_' : '__parent_');
      if (!other || (goesDown && !other.address)) return place;
      if (!goesDown && (link(other, '__left_') ?? place).address === place.address) return other;
      place = other;
    }
    throw new Unreadable();
  };
  return nodes(insides, insides.pointer('__begin_node_'), insides.number('__size_'), successor);
}

export const CONTAINERS = { vector, bits, span, deque, list, chain, tree };
