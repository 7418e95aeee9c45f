// What the views of one tab have in common.

/** @import { Story } from "./types.js" */
import { Cell } from "./cell.js";
import { Player } from "./player.js";
import { Sound } from "./sound.js";
import { tellingPiece } from "./story.js";

export class Visit {
  player = new Player();
  sound = new Sound();
  story = new Cell(/** @type {Story | null} */ (null));
  /** The place of the piece of English that is asked about. */
  piece = new Cell(-1);
  /** A message for the top of the page. */
  notice = new Cell("");

  /**
   * @param {string} room The one in which it begins.
   * @param {boolean} hasMachine An exported page has none.
   */
  constructor(room, hasMachine) {
    this.room = new Cell(room);
    this.hasMachine = hasMachine;
    this.room.watch(() => this.player.pause());
  }

  /** @param {Story} story */
  load(story) {
    this.piece.set(-1);
    this.story.set(story);
    this.piece.set(tellingPiece(story));
    this.player.load(story);
  }

  /** @param {number} piece */
  askWhy(piece) {
    this.piece.set(piece);
    this.room.set("why");
  }

  /**
   * @param {string} room
   * @param {number} position
   */
  goTo(room, position) {
    this.player.moveTo(position);
    this.room.set(room);
  }
}
