// The picture of a track that fans seek on. It shows RMS, since the peaks of mastered music are all alike.

export const waveformLength = 240;

/** Enough that a cell is under a sixteenth of a bar. */
const cellCount = 8192;

/** Needs no length in advance: when its cells are full, it joins them in pairs. */
export class Waveform {
  /** The sum of the squares of each cell's samples. */
  private readonly cells = new Float64Array(cellCount);
  private cellSize = 1;
  private count = 0;

  add(samples: Float32Array): void {
    for (let at = 0; at < samples.length;) {
      if (this.count === cellCount * this.cellSize) this.joinPairs();
      const cell = Math.floor(this.count / this.cellSize);
      const end = Math.min(samples.length, at + (cell + 1) * this.cellSize - this.count);
      this.count += end - at;
      let energy = this.cells[cell] ?? 0;
      for (; at < end; at++) energy += (samples[at] ?? 0) ** 2;
      this.cells[cell] = energy;
    }
  }

  /** One byte for each equal part of the playing time, 255 for the loudest. Silence is all zeros. */
  finish(): Uint8Array {
    const barSize = this.count / waveformLength;
    const levels = Array.from({ length: waveformLength }, (_, bar) =>
      Math.sqrt(this.energyBetween(bar * barSize, Math.min(this.count, (bar + 1) * barSize))),
    );
    const loudest = Math.max(...levels);
    return Uint8Array.from(levels, (level) => (loudest > 0 ? Math.round((255 * level) / loudest) : 0));
  }

  private joinPairs(): void {
    for (let cell = 0; cell < cellCount; cell++) {
      this.cells[cell] = (this.cells[2 * cell] ?? 0) + (this.cells[2 * cell + 1] ?? 0);
    }
    this.cellSize *= 2;
  }

  /** A cell that lies across either end counts in proportion. */
  private energyBetween(from: number, to: number): number {
    let energy = 0;
    for (let cell = Math.floor(from / this.cellSize); cell * this.cellSize < to; cell++) {
      const start = cell * this.cellSize;
      const end = Math.min(this.count, start + this.cellSize);
      energy += ((this.cells[cell] ?? 0) * (Math.min(to, end) - Math.max(from, start))) / (end - start);
    }
    return energy;
  }
}
