import { claimOutput, type Draft } from '@stc/core/node';
import type { FileIdentity } from '../packet/packet.js';
import type { FileReport } from '../packet/assembly.js';
import { InputFile } from './files.js';
import type { WriteOptions } from './write-recording.js';

/**
 * The file that decoding writes. Without `force` it replaces no file, unless that holds the very
 * same bytes. The first good frame shows whether it may.
 */
export class DecodedFile {
  private draft?: Draft;

  constructor(
    private readonly path: string,
    inputs: readonly (string | undefined)[],
    private readonly options: WriteOptions,
  ) {
    claimOutput(path, { force: true, inputs: [...inputs, ...(options.keep ?? [])] });
  }

  write(bytes: Uint8Array, position: number, file: FileIdentity): void {
    const { force } = this.options;
    this.draft ??= claimOutput(this.path, { force, isReplaceable: () => this.holds(file) }).open();
    this.draft.write(bytes, position);
  }

  /** Gives the file its name, if any frame was good. */
  async commit({ intact, bytes }: FileReport): Promise<void> {
    // A damaged copy is not the same bytes.
    if (this.draft && !intact) claimOutput(this.path, { force: this.options.force });
    this.draft?.resize(bytes!);
    await this.draft?.commit();
  }

  close(): void {
    this.draft?.close();
  }

  private holds({ length, checksum }: FileIdentity): boolean {
    const old = new InputFile(this.path);
    try {
      return old.size === length && old.checksum() === checksum;
    } finally {
      old.close();
    }
  }
}
