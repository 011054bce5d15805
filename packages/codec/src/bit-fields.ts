// Fields of up to 24 bits in a packed payload, top bit first.

export class BitReader {
  private word = 0;
  private held = 0;
  private next = 0;

  constructor(private readonly bytes: Uint8Array) {}

  read(width: number): number {
    for (; this.held < width; this.held += 8)
      this.word = (this.word << 8) | this.bytes[this.next++];
    this.held -= width;
    return (this.word >> this.held) & ((1 << width) - 1);
  }
}

export class BitWriter {
  private word = 0;
  private held = 0;
  private next = 0;

  constructor(private readonly bytes: Uint8Array) {}

  write(value: number, width: number): void {
    this.word = (this.word << width) | value;
    for (this.held += width; this.held >= 8;)
      this.bytes[this.next++] = this.word >> (this.held -= 8);
  }

  /** Fills the last byte with zeros. */
  flush(): void {
    this.write(0, (8 - this.held) % 8);
  }
}
