import { ConsoleStdout, File, OpenFile, WASI } from '@bjorn3/browser_wasi_shim';
import { mount, type Tree } from './files.ts';

export interface ClangRun {
  succeeded: boolean;
  output: Uint8Array;
  log: string;
  /** Why the run was cut short, if it was. `crash` is a trap inside Clang. */
  cutShort?: 'time' | 'memory' | 'output' | 'stack' | 'crash';
}

export interface ClangLimits {
  milliseconds: number;
  heapBytes: number;
  outputBytes: number;
}

export const UNLIMITED: ClangLimits = { milliseconds: Infinity, heapBytes: Infinity, outputBytes: Infinity };

const PAGE = 65_536;
const GROWTH = 256 * PAGE;
/** Static data begins after the stack, whose contents need no restoring. */
const STACK_SIZE = 8 * 1024 * 1024;
/** An instance that a heavy compile has grown past this is dropped, which gives the memory back. */
const MOST_KEPT = 320 * 1024 * 1024;
/** The size by which toolchain/patch-clang.ts marks a call of `random_get` as a call of `sbrk`. */
const MOVE_BREAK = -1;

class CutShort extends Error {
  readonly reason: ClangRun['cutShort'];

  constructor(reason: ClangRun['cutShort']) {
    super(reason);
    this.reason = reason;
  }
}

/** Gathers what Clang writes, which can be half a million writes of a few bytes. */
class Sink {
  private bytes = new Uint8Array(PAGE);
  size = 0;

  append(source: Uint8Array, start: number, length: number): void {
    if (this.size + length > this.bytes.length) {
      const larger = new Uint8Array(2 * (this.size + length));
      larger.set(this.bytes);
      this.bytes = larger;
    }
    if (length > 32) this.bytes.set(source.subarray(start, start + length), this.size);
    else for (let index = 0; index < length; index++) this.bytes[this.size + index] = source[start + index];
    this.size += length;
  }

  get contents(): Uint8Array {
    return this.bytes.subarray(0, this.size);
  }
}

type Exports = { memory: WebAssembly.Memory; _start: () => unknown };
type SystemCall = (...parameters: unknown[]) => unknown;

/** One instance of Clang, put back before each run as it was just after its static constructors. */
class Instance {
  exports!: Exports;
  private bytes!: Uint8Array;
  private words!: Uint32Array;
  private pristine!: Uint8Array;
  private heapEnd = 0;
  private wasi = new WASI([], [], [], { debug: false });
  private sinks = [new Sink(), new Sink()];
  private limits = UNLIMITED;
  private deadline = Infinity;

  static async create(module: WebAssembly.Module): Promise<Instance> {
    const self = new Instance();
    const system = (name: string): SystemCall => self.wasi.wasiImport[name] as SystemCall;
    const imports = Object.keys(self.wasi.wasiImport).map((name) => [
      name,
      (...parameters: unknown[]) => system(name)(...parameters),
    ]);
    const instance = await WebAssembly.instantiate(module, {
      wasi_snapshot_preview1: {
        ...Object.fromEntries(imports),
        fd_write: self.write.bind(self),
        random_get: (first: number, size: number) =>
          size === MOVE_BREAK ? self.moveBreak(first) : system('random_get')(first, size),
      },
    });
    self.exports = instance.exports as Exports;
    self.viewMemory();
    self.heapEnd = self.bytes.length;
    self.wasi.start(self);
    self.pristine = self.bytes.slice(STACK_SIZE, self.heapEnd);
    return self;
  }

  get size(): number {
    return this.bytes.length;
  }

  run(parameters: string[], trees: Tree[], limits: ClangLimits): ClangRun {
    this.bytes.set(this.pristine, STACK_SIZE);
    this.heapEnd = STACK_SIZE + this.pristine.length;
    this.sinks = [new Sink(), new Sink()];
    this.limits = limits;
    this.deadline = performance.now() + limits.milliseconds;
    const unused = new ConsoleStdout(() => {});
    const descriptors = [new OpenFile(new File([])), unused, unused, mount(trees)];
    this.wasi = new WASI(['llvm', 'clang', '-cc1', ...parameters], [], descriptors, { debug: false });

    let succeeded = false;
    let cutShort: ClangRun['cutShort'];
    try {
      succeeded = this.wasi.start(this) === 0;
    } catch (error) {
      cutShort = reasonOf(error);
    }
    const [output, log] = this.sinks;
    return { succeeded, output: output.contents, log: new TextDecoder().decode(log.contents), cutShort };
  }

  private viewMemory(): void {
    this.bytes = new Uint8Array(this.exports.memory.buffer);
    this.words = new Uint32Array(this.exports.memory.buffer);
  }

  private moveBreak(increase: number): number {
    const start = this.heapEnd;
    this.heapEnd += increase >>> 0;
    if (performance.now() > this.deadline) throw new CutShort('time');
    if (this.heapEnd > this.limits.heapBytes) throw new CutShort('memory');
    if (this.heapEnd > this.size) {
      try {
        this.exports.memory.grow(Math.ceil((this.heapEnd - this.size + GROWTH) / PAGE));
      } catch {
        throw new CutShort('memory');
      }
      this.viewMemory();
    }
    return start;
  }

  private write(descriptor: number, vectors: number, count: number, resultAddress: number): number {
    const sink = this.sinks[descriptor === 1 ? 0 : 1];
    const before = sink.size;
    for (let word = vectors >>> 2; count > 0; count--, word += 2) {
      sink.append(this.bytes, this.words[word], this.words[word + 1]);
    }
    if (sink.size > this.limits.outputBytes) throw new CutShort('output');
    this.words[resultAddress >>> 2] = sink.size - before;
    return 0;
  }
}

function reasonOf(error: unknown): ClangRun['cutShort'] {
  if (error instanceof CutShort) return error.reason;
  // Firefox reports an exhausted stack as an InternalError.
  if (error instanceof RangeError || (error as Error).name === 'InternalError') return 'stack';
  if (error instanceof WebAssembly.RuntimeError) return 'crash';
  throw error;
}

/** Runs `clang -cc1` on read-only files, with its product on standard output. */
export class Clang {
  private readonly module: WebAssembly.Module;
  private instance?: Promise<Instance>;

  private constructor(module: WebAssembly.Module) {
    this.module = module;
  }

  static async load(wasm: Uint8Array): Promise<Clang> {
    return new Clang(await WebAssembly.compile(wasm as BufferSource));
  }

  async run(parameters: string[], trees: Tree[], limits: ClangLimits): Promise<ClangRun> {
    const instance = await (this.instance ??= Instance.create(this.module));
    const run = instance.run(parameters, trees, limits);
    if (run.cutShort || instance.size > MOST_KEPT) this.instance = undefined;
    return run;
  }
}
