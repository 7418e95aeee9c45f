/** @param {number} count */
export function figures(count) {
  return Math.round(count).toLocaleString("en-GB");
}

/**
 * @param {number} count
 * @param {string} thing
 */
export function counted(count, thing) {
  return `${figures(count)} ${thing}${count === 1 ? "" : "s"}`;
}

/** @param {number} seconds */
export function duration(seconds) {
  if (seconds < 59.95) return `${seconds.toFixed(1)} s`;
  const whole = Math.round(seconds);
  const [hours, minutes] = [Math.floor(whole / 3600), Math.floor(whole / 60) % 60];
  return hours ? `${hours} h ${minutes} min` : `${minutes} min ${whole % 60} s`;
}

/**
 * @param {number} seconds
 * @param {number} [places] after the point
 */
export function clockFace(seconds, places = 0) {
  const two = (/** @type {number} */ part) => String(Math.floor(part)).padStart(2, "0");
  const fraction = String(Math.floor((seconds % 1) * 10 ** places + 1e-6)).padStart(places, "0");
  const whole = `${Math.floor(seconds / 3600)}:${two((seconds / 60) % 60)}:${two(seconds % 60)}`;
  return places ? `${whole}.${fraction}` : whole;
}

/** @param {string} text */
export function capitalised(text) {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/**
 * @param {string} text
 * @param {number} most
 */
export function shortened(text, most) {
  const characters = [...text];
  return characters.length > most ? `${characters.slice(0, most - 1).join("")}…` : text;
}
