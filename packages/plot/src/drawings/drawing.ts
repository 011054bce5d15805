import type { Scheme } from '@stc/core';
import { page, type Picture } from '../svg/page.js';

/** What stands around a drawing. */
export interface DrawOptions {
  /** The scheme's name unless given. An empty title takes no room. */
  readonly title?: string;
  /** False leaves out the lines below the drawing that say how to read it. */
  readonly caption?: boolean;
}

export interface Drawing extends Picture {
  readonly caption: string;
}

export function finish(
  kind: string,
  scheme: Pick<Scheme, 'name'>,
  drawing: Drawing,
  options: DrawOptions,
): string {
  return page({
    ...drawing,
    title: options.title ?? scheme.name,
    caption: options.caption === false ? undefined : drawing.caption,
    description: `${kind} of ${scheme.name}. ${drawing.caption}`,
  });
}
