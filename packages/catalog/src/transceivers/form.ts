import type { Transceiver } from '@stc/core';
import type { z } from 'zod';
import type { DescribeOptions } from '../schemes/describe.js';

/** What a family's name and the caller state. Without a frame length, the family takes its own. */
export interface Link {
  readonly tx: number;
  readonly rx: number;
  readonly bpcu: number;
  readonly frameLength?: number;
}

/** One kind of scheme: how it is described, named and built. */
export interface TransceiverForm<Description> {
  /** The field by which a description of this form is known. */
  readonly key: string;
  /** It begins with the fields of `head`, from the scheme's schema. */
  readonly schema: z.ZodType<Description>;
  /** Where `schema` is a union: the member that a value means, whose messages are more to the point. */
  schemaOf?(value: unknown): z.ZodType<Description>;
  /** The catalog's transceivers of this form. Each takes its name from its key. */
  readonly named: Readonly<Record<string, () => Description>>;
  /** Names of the pattern PREFIX-TxR-Bbpcu, such as `graph-4x4-8bpcu`, by their prefix. */
  readonly families?: Readonly<Record<string, (link: Link) => Description>>;
  /** Fills in what a description of version 1 left open, as that version did. */
  upgrade?(description: Description): Description;
  /** Builds a description whose fields have been checked. */
  build(description: Description): Transceiver;
  /** The description with the defaults that `build` took. Without this, `describe` finds them. */
  complete?(description: Description, built: Transceiver): Description;
  /**
   * Gives undefined for a transceiver of another form, and refuses one of this form with a part
   * that is code.
   */
  describe(transceiver: Transceiver, options: DescribeOptions): Description | undefined;
}
