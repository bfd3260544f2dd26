import { byId, makeSvg } from "./dom.js";
import { atlas } from "./model.js";

/** The embedded faces. A spare one has the letters that the atlas's own font lacks. */
export const fonts = [["font", atlas.font], ["font-spare", "DejaVu Sans"]]
  .flatMap(([name, family]) => ["normal", "italic"].map((style) => ({ id: `${name}-${style}`, family, style })))
  .filter(({ id }) => document.getElementById(id));

/** @param {string} id */
export function unpack(id) {
  const binary = atob(byId(id, HTMLScriptElement).text);
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at);
  return new Response(new Response(bytes).body?.pipeThrough(new DecompressionStream("deflate")));
}

/** Settles even in a browser that forbids fonts, which then uses one of its own. */
export const fontsLoaded = Promise.allSettled(fonts.map(async ({ id, family, style }) => {
  const bytes = await unpack(id).arrayBuffer();
  document.fonts.add(await new FontFace(family, bytes, { style }).load());
}));

/**
 * An empty picture of a drawing's size.
 * @param {number} page
 */
export function blank(page) {
  const { width, height } = atlas.drawings[page];
  return makeSvg("svg", {
    width: `${width}`,
    height: `${height}`,
    viewBox: `0 0 ${width} ${height}`,
    fill: "none",
    "fill-rule": "evenodd",
    "stroke-linecap": "round",
    "stroke-linejoin": "round",
    "font-family": atlas.fontStack,
    "text-rendering": "geometricPrecision",
  });
}

/**
 * Fills an element with a parcel, and with the shared parts that this names.
 * @template {Element} T
 * @param {T} element
 * @param {string} id
 * @returns {Promise<T>}
 */
export async function filled(element, id) {
  element.innerHTML = await unpack(id).text();
  const places = [...element.querySelectorAll("[data-part]")];
  await Promise.all(places.map((place) => filled(place, place.getAttribute("data-part") ?? "")));
  return element;
}
