// The hooter and the teleprinter, made here from clicks and noise. Silent until it is turned on.

import { Cell } from "./cell.js";

const PULSE = 0.0006; // seconds
const HOOT = { period: 24 * 0.00024, length: 0.35 }; // a loop of 24 beats
const BETWEEN_HOOTS = 0.6;
const BETWEEN_KEYS = 0.05;
const LEAD = 0.2; // by which pulses are put off, so that the next batch arrives in time

export class Sound {
  on = new Cell(false);
  /** @type {AudioContext | null} */
  #audio = null;
  #hooted = -Infinity;
  #struck = -Infinity;
  /** The last pulse played, on the machine's clock; and when that clock began, on ours. */
  #played = -Infinity;
  #origin = -Infinity;

  toggle() {
    this.#audio ??= new AudioContext();
    void (this.on.value ? this.#audio.suspend() : this.#audio.resume());
    this.on.set(!this.on.value);
  }

  /** A key of the teleprinter: a clack, over a thud. */
  strike() {
    const audio = this.on.value && this.#audio;
    if (!audio || audio.currentTime - this.#struck < BETWEEN_KEYS) return;
    this.#struck = audio.currentTime;
    play(audio, 0.09, audio.currentTime, (samples, rate) => {
      for (let n = 0; n < samples.length; n++) {
        const time = n / rate;
        const clack = (Math.random() - 0.5) * Math.exp(-time * 130);
        samples[n] = 0.7 * clack + 0.3 * Math.sin(time * 900) * Math.exp(-time * 60);
      }
    });
  }

  hoot() {
    const audio = this.on.value && this.#audio;
    if (!audio || audio.currentTime - this.#hooted < BETWEEN_HOOTS) return;
    this.#hooted = audio.currentTime;
    const times = Array.from({ length: HOOT.length / HOOT.period }, (_, n) => n * HOOT.period);
    playPulses(audio, times, audio.currentTime);
  }

  /**
   * Plays those of a program's own pulses that are new, as far apart as it gave them.
   * @param {number[]} pulses seconds on the machine's clock
   * @param {number} speed
   */
  pulse(pulses, speed) {
    const audio = this.on.value && this.#audio;
    if (!audio || !pulses.length) return;
    if (pulses[pulses.length - 1] < this.#played) this.#played = -Infinity;
    const times = pulses.filter((time) => time > this.#played).map((time) => time / speed);
    if (!times.length) return;
    this.#played = pulses[pulses.length - 1];
    const due = this.#origin + times[0] - audio.currentTime;
    if (due < 0 || due > 5 * LEAD) this.#origin = audio.currentTime + LEAD - times[0];
    const offsets = times.map((time) => time - times[0]).filter((offset) => offset < 5);
    playPulses(audio, offsets, this.#origin + times[0]);
  }
}

/**
 * @param {AudioContext} audio
 * @param {number[]} offsets
 * @param {number} when
 */
function playPulses(audio, offsets, when) {
  play(audio, offsets[offsets.length - 1] + 2 * PULSE, when, (samples, rate) => {
    for (const offset of offsets) samples.fill(0.25, offset * rate, (offset + PULSE) * rate);
  });
}

/**
 * @param {AudioContext} audio
 * @param {number} length
 * @param {number} when
 * @param {(samples: Float32Array, rate: number) => void} draw
 */
function play(audio, length, when, draw) {
  const buffer = audio.createBuffer(1, Math.ceil(length * audio.sampleRate), audio.sampleRate);
  draw(buffer.getChannelData(0), audio.sampleRate);
  const source = new AudioBufferSourceNode(audio, { buffer });
  source.connect(audio.destination);
  source.start(when);
}
