import type { Command } from 'commander';
import { registerChannel } from './channel.js';
import { registerDecode } from './decode.js';
import { registerEncode } from './encode.js';

export function register(program: Command): void {
  registerEncode(program);
  registerChannel(program);
  registerDecode(program);
}
