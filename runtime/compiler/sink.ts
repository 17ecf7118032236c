/** Gathers what Clang writes, which can be half a million writes of a few bytes. */
export class Sink {
  private bytes = new Uint8Array(65_536);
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
