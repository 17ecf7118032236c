import type { Machine } from '../../machine/machine.ts';
import type { Line } from '../../machine/observer.ts';
import type { Routine } from '../../machine/routine.ts';
import type { Frame } from '../../machine/stack.ts';
import { Pointer } from '../../machine/values.ts';
import type { Storage } from '../../objects/storage.ts';
import { NONE, ROW, type FunctionEntry } from '../format.ts';
import type { Descriptions } from './descriptions.ts';
import { Interned } from './interned.ts';
import type { MemoryLog } from './memory-log.ts';
import { functionName } from '../names.ts';

/** Of the frames that are new at one step, only this many are recorded at each end. */
const FRAMES_AT_EACH_END = 32;

export interface Call {
  index: number;
  frame: Frame;
  depth: number;
  /** Where its last step was. */
  at: Line | undefined;
  /** The frame's `declared`, as it was last logged. */
  logged: unknown[];
}

/** Logs the calls that the reader sees, and their variables. */
export class CallLog {
  readonly calls: number[] = [];
  readonly variables: number[] = [];
  readonly functions = new Interned<Routine, FunctionEntry>();
  /** The calls in progress at the last step, outermost first. */
  private readonly path: Call[] = [];
  private readonly byFrame = new Map<Frame, Call>();
  private readonly machine: Machine;
  private readonly memory: MemoryLog;
  private readonly descriptions: Descriptions;

  constructor(machine: Machine, memory: MemoryLog, descriptions: Descriptions) {
    this.machine = machine;
    this.memory = memory;
    this.descriptions = descriptions;
  }

  /** Catches up with the stack, and returns its innermost call. */
  update(step: number, afterGap: boolean): Call | undefined {
    const { path, byFrame } = this;
    const entered: Frame[] = [];
    let kept: Call | undefined;
    for (let frame: Frame | undefined = this.machine.stack.top; frame && !kept; frame = frame.caller) {
      kept = byFrame.get(frame);
      if (!kept && frame.routine?.firstStep) entered.push(frame);
    }
    while (path.at(-1) !== kept) byFrame.delete(path.pop()!.frame);
    // No frame outside the one that both steps share can have run in between.
    this.memory.noteDeaths(kept?.frame.caller!.bottom ?? Infinity, afterGap);
    entered.reverse().forEach((frame, i) => {
      if (Math.min(i, entered.length - 1 - i) < FRAMES_AT_EACH_END) this.enter(frame, (kept?.depth ?? 0) + i + 1);
    });
    for (let i = path.length - 1; i >= 0 && path[i + 1] !== (kept ?? null); i--) this.logVariables(path[i], step);
    return path.at(-1);
  }

  private enter(frame: Frame, depth: number): void {
    const routine = frame.routine!;
    const caller = this.path.at(-1);
    const callerLine = caller && (caller.frame.site.line || caller.at?.line);
    const call = { index: this.calls.length / ROW.call, frame, depth, at: undefined, logged: [] };
    const entry = this.functions.add(routine, () => ({ name: functionName(routine), file: routine.firstStep!.file }));
    this.calls.push(caller?.index ?? NONE, callerLine ?? 0, entry, depth);
    this.path.push(call);
    this.byFrame.set(frame, call);
  }

  private logVariables({ frame, logged, index }: Call, step: number): void {
    const { declared = [] } = frame;
    for (let i = 0; i < declared.length; i += 2) {
      const [address, scope] = [declared[i] as number, declared[i + 1] as Storage | undefined];
      if (!scope?.alive || (logged[i] === address && logged[i + 1] === scope)) continue;
      [logged[i], logged[i + 1]] = [address, scope];
      const { variable, way } = frame.routine!.declarations[i / 2];
      // The compiler's own variables, as in a range-based `for`.
      if (/^(__|$)/.test(variable.name)) continue;
      const { memory } = this;
      const place = way.reduce(
        (pointer, move) => (move === 'load' ? this.load(pointer) : pointer.plus(move)),
        new Pointer(address, scope),
      );
      if (place.origin.region === 'nowhere') continue;
      const storage = memory.follow(place.origin, place.address);
      const description = this.descriptions.ofVariable(variable);
      this.variables.push(index, step, description, storage, place.address, memory.follow(scope));
    }
  }

  private load(pointer: Pointer): Pointer {
    const { origin, address } = pointer;
    const isReadable = origin.alive && origin.region !== 'nowhere' && origin.spans(address);
    return isReadable ? this.machine.scalars.loadPointer(address) : this.machine.process.null;
  }
}
