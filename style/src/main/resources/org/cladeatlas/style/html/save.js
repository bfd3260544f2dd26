import { make, makeSvg } from "./dom.js";
import { atlas } from "./model.js";
import { fonts, unpack } from "./parcels.js";

/** @param {{id: string, family: string, style: string}} face */
async function fontRule({ id, family, style }) {
  const bytes = new Uint8Array(await unpack(id).arrayBuffer());
  const data = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return `@font-face { font-family: "${family}"; font-style: ${style}; src: url(data:font/ttf;base64,${data}) }`;
}

/**
 * Hands the reader a drawing as an SVG file, whole and with nothing dimmed.
 * @param {import("./picture.js").Picture} picture
 */
export async function save({ page, svg }) {
  const { title, width, height } = atlas.drawings[page];
  const copy = /** @type {SVGSVGElement} */ (svg.cloneNode(true));
  // Drawing programs pass over an embedded font, but keep to a length.
  const lengths = [...svg.querySelectorAll("text")].map((text) => text.getComputedTextLength());
  copy.querySelectorAll("text").forEach((text, at) => text.setAttribute("textLength", lengths[at].toFixed(2)));
  copy.querySelectorAll(".link, .key").forEach((area) => area.remove());
  copy.removeAttribute("class");
  copy.setAttribute("width", `${width}pt`);
  copy.setAttribute("height", `${height}pt`);
  copy.setAttributeNS("http://www.w3.org/XML/1998/namespace", "xml:space", "preserve");
  const rules = [...(await Promise.all(fonts.map(fontRule))), "text { white-space: pre }"];
  const legalTitle = title.replace(/[\p{Cc}\ufffe\uffff]/gu, " ");
  copy.prepend(makeSvg("title", {}, legalTitle), makeSvg("style", {}, rules.join("\n")));
  const text = `<?xml version="1.0" encoding="UTF-8"?>\n${new XMLSerializer().serializeToString(copy)}\n`;
  const href = URL.createObjectURL(new Blob([text], { type: "image/svg+xml" }));
  make("a", { href, download: `${page > 0 ? `page-${page}` : atlas.book ? "index" : "overview"}.svg` }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
