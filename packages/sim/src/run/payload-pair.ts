/** Compares payloads of one length. */
export class PayloadPair {
  readonly sent: Uint8Array;
  readonly decided: Uint8Array;
  private readonly sentWords: Int32Array;
  private readonly decidedWords: Int32Array;

  constructor(
    private readonly bits: number,
    private readonly bitOffsets: ArrayLike<number>,
  ) {
    const bytes = Math.ceil(bits / 8);
    this.sentWords = new Int32Array(Math.ceil(bytes / 4));
    this.decidedWords = new Int32Array(this.sentWords.length);
    this.sent = new Uint8Array(this.sentWords.buffer, 0, bytes);
    this.decided = new Uint8Array(this.decidedWords.buffer, 0, bytes);
  }

  /** Clears the bits of the last sent byte that lie beyond the payload, as decoders do. */
  clearSpareBits(): void {
    this.sent[this.sent.length - 1] &= 0xff << (-this.bits & 7);
  }

  differ(): boolean {
    const { sentWords, decidedWords } = this;
    let difference = 0;
    for (let i = 0; i < sentWords.length; i++) difference |= sentWords[i] ^ decidedWords[i];
    return difference !== 0;
  }

  /** The steps that carry a wrong bit, and the number of wrong bits. */
  errors(): { wrongCodewords: number[]; bitErrors: number } {
    const { sent, decided, bitOffsets } = this;
    const wrongCodewords: number[] = [];
    let bitErrors = 0;
    let step = -1;
    for (let byte = 0; byte < sent.length; byte++) {
      for (let wrong = sent[byte] ^ decided[byte]; wrong !== 0; bitErrors++) {
        const zeros = Math.clz32(wrong);
        wrong ^= 1 << (31 - zeros);
        const bit = 8 * byte + zeros - 24;
        if (bit < bitOffsets[step + 1]) continue;
        while (bit >= bitOffsets[step + 1]) step++;
        wrongCodewords.push(step);
      }
    }
    return { wrongCodewords, bitErrors };
  }
}
