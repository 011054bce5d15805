/** All that decides a frame's fate, apart from the SNR. */
export interface Setup {
  scheme?: object;
  channel?: object;
  frameLength: number;
  decoder: string;
  nodeBudget?: number;
  seed: number;
  streamVersion: number;
}
