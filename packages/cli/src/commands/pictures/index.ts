import type { Command } from 'commander';
import { registerDraw } from './draw.js';
import { registerPlot } from './plot.js';

export function register(program: Command): void {
  registerPlot(program);
  registerDraw(program);
}
