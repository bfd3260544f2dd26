import { byId } from "./dom.js";

/**
 * @typedef {{category: number, cells: string[]}} SiteRecord
 * @typedef {{name: string, label: string, node: number, page: number, records: SiteRecord[]}} Tip
 * @typedef {{title: string, colour: string, origin: number, width: number, height: number,
 *   firstHeight: number}} Drawing
 * @typedef {{book: boolean, font: string, fontStack: string,
 *   columns: string[], colouredBy: string, tips: Tip[], drawings: Drawing[],
 *   categories: {text: string, colour: string, outline: string}[],
 *   nodes: {parent: number[], firstTip: number[], tipCount: number[], label: string[]}}} Atlas
 */

/**
 * What the reader points at.
 * @typedef {object} Subject
 * @property {"tip" | "site" | "clade" | "page" | "category"} kind
 * @property {number} id the number of the tip, marker, node, page or category
 * @property {number[]} tips
 * @property {SiteRecord[]} [records] those of one site, where the tips have others too
 */

/** @type {Atlas} */
export const atlas = JSON.parse(byId("data", HTMLScriptElement).text);
export const lastPage = atlas.drawings.length - 1;

/** @type {number[][]} */
export const tipsOnPage = atlas.drawings.map(() => []);
atlas.tips.forEach((tip, number) => tipsOnPage[tip.page].push(number));

/** @type {Subject[]} */
export const categories = atlas.categories.map((_, id) => ({ kind: "category", id, tips: [] }));
atlas.tips.forEach((tip, number) => {
  for (const id of new Set(tip.records.map((record) => record.category))) categories[id]?.tips.push(number);
});

/**
 * @param {number} id
 * @param {SiteRecord[]} [records]
 * @returns {Subject}
 */
export function tipSubject(id, records) {
  return { kind: "tip", id, tips: [id], records };
}

/**
 * @param {number} node
 * @returns {Subject}
 */
export function cladeSubject(node) {
  const first = atlas.nodes.firstTip[node];
  const length = atlas.nodes.tipCount[node];
  if (atlas.tips[first].node === node) return tipSubject(first);
  return { kind: "clade", id: node, tips: Array.from({ length }, (_, at) => first + at) };
}

/**
 * @param {number} page
 * @param {boolean} onwards whether with the pages that it points to, and theirs
 * @returns {Subject}
 */
export function pageSubject(page, onwards) {
  const pages = new Set([page]);
  // A book numbers its pages in preorder.
  for (let next = page + 1; onwards && pages.has(atlas.drawings[next]?.origin); next++) pages.add(next);
  return { kind: "page", id: page, tips: [...pages].flatMap((each) => tipsOnPage[each]) };
}

/**
 * The next larger clade round a tip or a clade.
 * @param {Subject} subject
 */
export function enclosing(subject) {
  let node = subject.kind === "tip" ? atlas.tips[subject.id].node : subject.kind === "clade" ? subject.id : -1;
  while (node >= 0 && atlas.nodes.tipCount[node] === subject.tips.length) node = atlas.nodes.parent[node];
  return node < 0 ? null : cladeSubject(node);
}

/** @param {Subject} subject */
export function pagesOf(subject) {
  return [...new Set(subject.tips.map((tip) => atlas.tips[tip].page))].sort((a, b) => a - b);
}

/**
 * Whether it is all of one page and nothing else.
 * @param {Subject} subject
 */
export function isWholePage(subject) {
  const pages = pagesOf(subject);
  return ["page", "clade"].includes(subject.kind) && pages.length === 1
    && tipsOnPage[pages[0]].length === subject.tips.length;
}
