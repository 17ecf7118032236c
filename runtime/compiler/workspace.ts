import { decompress } from 'fzstd';
import { headerAssets, moduleAsset, type Assets, type Setting } from './assets.ts';
import { Clang, type Clock } from './clang.ts';
import { treeOf, type Files, type Tree } from './files.ts';
import { MODULE_FILE } from './flags.ts';

/** The first byte of the site's copy of Clang. WebAssembly itself begins with zero. */
const ZSTANDARD_MARK = 0x28;

/** Turns assets into what Clang runs on, each once. A load that failed is forgotten, so that it is tried again. */
export class Workspace {
  private readonly assets: Assets;
  private readonly clock?: Clock;
  private readonly loaded = new Map<string, Promise<unknown>>();

  constructor(assets: Assets, clock?: Clock) {
    this.assets = assets;
    this.clock = clock;
  }

  clang(): Promise<Clang> {
    return this.once('clang', async (bytes) => {
      if (bytes[0] !== ZSTANDARD_MARK) return Clang.load(bytes, this.clock);
      const wasm = decompress(bytes);
      const clang = await Clang.load(wasm, this.clock);
      // An idle worker collects no garbage, so this gives the 75 MB back at once.
      (wasm.buffer as { transfer?: (length: number) => unknown }).transfer?.(0);
      return clang;
    });
  }

  headers(setting: Setting): Promise<Tree[]> {
    const unpack = (bytes: Uint8Array): Tree => treeOf(JSON.parse(new TextDecoder().decode(bytes)) as Files);
    return Promise.all(headerAssets(setting).map((name) => this.once(name, unpack)));
  }

  async module(setting: Setting): Promise<Tree[]> {
    const name = moduleAsset(setting);
    return name ? [await this.once(name, (bytes) => treeOf({ [MODULE_FILE]: bytes }))] : [];
  }

  text(name: string): Promise<string> {
    return this.once(name, (bytes) => new TextDecoder().decode(bytes));
  }

  private once<Value>(name: string, convert: (bytes: Uint8Array) => Value | Promise<Value>): Promise<Value> {
    let value = this.loaded.get(name) as Promise<Value> | undefined;
    if (!value) {
      value = this.assets.load(name).then(convert);
      value.catch(() => this.loaded.delete(name));
      this.loaded.set(name, value);
    }
    return value;
  }
}
