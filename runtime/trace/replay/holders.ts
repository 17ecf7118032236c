/** The library's strings, and its classes that hold one object. */
import { NONE } from '../format.ts';
import type { Place, State, Thing } from './history.ts';
import { Insides, sure, Unreadable, type Meaning } from './insides.ts';
import { dynamicType } from './residents.ts';
import { textAt } from './scalars.ts';

const EMPTY = { text: 'empty' };

function textIn(insides: Insides, data: Place, length: number): string {
  return sure(textAt(insides.state, length ? insides.arrayAt(data, insides.state.type(NONE), 0) : data, length));
}

function string(insides: Insides): Meaning {
  const { state } = insides;
  insides.chosen = 0;
  insides.chosen = insides.number('__is_long_');
  const length = insides.number('__size_');
  if (insides.chosen === 0) {
    const buffer = insides.field('__data_');
    if (length >= buffer.type.size) throw new Unreadable();
    insides.label('__data_', { note: 'small buffer', contents: [] });
    return { text: textIn(insides, buffer, length) };
  }
  const target = insides.pointer('__data_');
  const text = textIn(insides, target, length);
  const character = state.type(insides.field('__data_').type.target);
  const block = { ...insides.arrayAt(target, character, state.storage(target.storage).size), contents: [] };
  return { text, target, blocks: [block] };
}

/** A `string_view` or an Arduino `String`. */
function text(insides: Insides): Meaning {
  const { state } = insides;
  const target = insides.pointer('__data_', 'buffer');
  if (target.address === 0) return { text: '""' };
  const isDangling = target.storage !== NONE && !state.isAlive(target.storage);
  if (isDangling) return { text: 'dangling', target };
  const value = { text: textIn(insides, target, insides.number('__size_', 'len')), target };
  const buffer = insides.find('buffer');
  if (!buffer) return value;
  const block = insides.arrayAt(target, state.type(buffer.type.target), state.storage(target.storage).size);
  return { ...value, blocks: [{ ...block, contents: [] }] };
}

function any(insides: Insides): Meaning {
  const { state } = insides;
  insides.chosen = 0;
  insides.label('__h_', { note: 'handler' });
  insides.label('__buf', { note: 'small buffer', contents: [] });
  const handler = insides.pointer('__h_');
  if (handler.address === 0) return EMPTY;
  const { name, serves } = state.storage(handler.storage);
  const type = state.type(sure(serves));
  if (name.startsWith('_Small')) {
    const held = insides.objectAt(insides.field('__buf'), type);
    insides.label('__buf', { note: 'small buffer', contents: [held] });
    return { held, erases: true, note: 'small buffer' };
  }
  insides.chosen = 1;
  const held = insides.objectAt(insides.pointer('__ptr'), type);
  return { held, erases: true, note: 'on the heap', target: held, blocks: [held] };
}

/** A `function` points to an object whose vtable knows the callable's type. That object may be in its own buffer. */
function callable(insides: Insides): Meaning {
  const { state, thing } = insides;
  insides.label('__buf_', { note: 'small buffer', contents: [] });
  const place = insides.pointer('__f_');
  if (place.address === 0) return EMPTY;
  const wrapper = insides.objectAt(place, sure(dynamicType(state, place)));
  const value = { held: new Insides(state, wrapper).field('__func_'), erases: true };
  if (place.storage !== thing.storage) return { ...value, note: 'on the heap', target: wrapper, blocks: [wrapper] };
  insides.label('__buf_', { note: 'small buffer', contents: [wrapper] });
  return { ...value, note: 'small buffer' };
}

function variant(insides: Insides): Meaning {
  insides.chosen = insides.number('__index');
  const held = insides.find('__value');
  return held ? { held, erases: true } : { text: 'valueless' };
}

function optional(insides: Insides): Meaning {
  insides.chosen = insides.number('__engaged_');
  return insides.chosen ? { held: insides.field('__val_') } : EMPTY;
}

function expected(insides: Insides): Meaning {
  insides.chosen = insides.number('__has_val_');
  if (!insides.chosen) return { held: insides.field('__unex_'), prefix: 'error: ' };
  const held = insides.find('__val_');
  return held ? { held } : { text: 'no error' };
}

/** What a smart pointer owns: the whole object, if its pointer is to a base class or to `void`. */
function owned(insides: Insides, block?: Thing): Meaning {
  const { state, thing } = insides;
  const target = insides.pointer('__ptr_');
  if (target.address === 0) return { text: 'null' };
  if (target.storage === NONE) throw new Unreadable();
  if (!state.isAlive(target.storage)) return { text: 'dangling', target };
  const written = state.type(thing.type.target ?? insides.field('__ptr_').type.target);
  if (thing.type.count === 0 && written.size) {
    const { base, size } = state.storage(target.storage);
    return {
      held: insides.arrayAt(target, written, Math.floor((base + size - target.address) / written.size)),
      target,
    };
  }
  const made = madeAround(state, target, block);
  const mayBePart = written.kind === 'struct' || written.size === 0;
  const isWhole = made && mayBePart && (made.address === target.address || dynamicType(state, target));
  const held = isWhole ? made : insides.objectAt(target, written);
  return held.type.size ? { held, erases: true, target: held } : { text: `0x${target.address.toString(16)}`, target };
}

/** The object that `new` or `make_shared` made, in the storage of a place. */
function madeAround(state: State, { storage }: Place, control: Thing | undefined): Thing | undefined {
  if (control?.storage === storage) {
    const insides = new Insides(state, control);
    insides.chosen = 1;
    return insides.find('__storage_');
  }
  const { base, type, kind } = state.storage(storage);
  return kind === 'heap' && type !== undefined
    ? { storage, address: base, name: '', type: state.type(type) }
    : undefined;
}

function shared(insides: Insides): Meaning {
  const { state, thing } = insides;
  insides.label('__cntrl_', { note: 'control block' });
  const control = insides.pointer('__cntrl_');
  if (control.address === 0) return owned(insides);
  const block = insides.objectAt(control, sure(dynamicType(state, control)));
  const owners = ownerCount(new Insides(state, block));
  if (owners === 0) return { text: 'expired', blocks: [block] };
  return {
    ...owned(insides, block),
    note: `${thing.type.library === 'weak' ? 'watches; ' : ''}${count(owners, 'owner')}`,
    blocks: [block],
  };
}

/** The library counts from -1. */
function ownerCount(block: Insides): number {
  return block.number('__shared_owners_') + 1;
}

function controlBlock(insides: Insides): Meaning {
  const owners = ownerCount(insides);
  insides.chosen = Number(owners > 0);
  insides.label('__shared_owners_', { note: 'owners − 1' });
  return { text: count(owners, 'owner'), note: 'control block' };
}

function wrapper(insides: Insides): Meaning {
  return { held: sure(insides.members.at(0)) };
}

/** A standard exception shows its message. */
function other(insides: Insides): Meaning {
  const message = insides.find('__imp_');
  return message ? { held: message } : { text: '{…}' };
}

function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? '' : 's'}`;
}

export const HOLDERS = {
  string,
  text,
  any,
  function: callable,
  variant,
  optional,
  expected,
  unique: owned,
  shared,
  weak: shared,
  owners: controlBlock,
  wrapper,
  other,
};
