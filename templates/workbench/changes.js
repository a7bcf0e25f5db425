// What the user does in the forms, as changes to the project.
//
// The forms may be behind the text: they are drawn again only when every change is in it. So a change holds no copy
// of the data. It is a function that is called at its turn, with
//   data     the project as the earlier changes left it, and
//   locate   which gives the path that a place of the drawn forms has by now, or null if it was removed.
// It returns the `edits` for the server and, if they move other places, the `move` that says where those go.

import { heldAt } from "./dom.js";

const NOTHING = { edits: [] };

const startsWith = (path, start) => start.every((part, n) => path[n] === part);

// The items after a removed one move up.
function afterRemoving(item) {
  const depth = item.length - 1;
  return (path) => {
    if (!startsWith(path, item.slice(0, depth)) || path.length <= depth || path[depth] < item[depth]) return path;
    return path[depth] === item[depth] ? null : path.with(depth, path[depth] - 1);
  };
}

// An item that stood alone becomes the first of a list.
const afterListing = (item) => (path) => (startsWith(path, item) ? path.toSpliced(item.length, 0, 0) : path);

// The path of the thing that was drawn at `path`. If that has since become the first of a list, the list's own path.
function whole(path, locate) {
  const now = locate(path);
  return now && now.length > path.length && typeof path.at(-1) === "string" && now.at(-1) === 0 ? now.slice(0, -1) : now;
}

// Each edit is a path and its value. A null value takes the key away.
export const setting = (edits) => (data, locate) => ({
  edits: edits.map(({ path, value }) => ({ path: locate(path), value })).filter(({ path }) => path),
});

// `editsFrom` gives the edits for rows that start at an index. They run on over the rows that are there by now.
export const pasting = (firstRow, editsFrom) => (data, locate) => {
  const row = locate(firstRow);
  if (!row) return NOTHING;
  return { edits: editsFrom(row.at(-1)).map(({ path, value }) => ({ path: [...row.slice(0, -1), ...path.slice(firstRow.length - 1)], value })) };
};

export const removing = (drawn) => (data, locate) => {
  const path = whole(drawn, locate);
  if (!path) return NOTHING;
  if (typeof path.at(-1) === "number") return { edits: [{ path }], move: afterRemoving(path) };
  return heldAt(data, path) === null ? NOTHING : { edits: [{ path }] };
};

// `itemFor` makes the new item from the list's present items.
export const appending = (drawn, itemFor) => (data, locate) => {
  const path = locate(drawn);
  if (!path) return NOTHING;
  const items = heldAt(data, path) ?? [];
  const value = itemFor(items);
  return value === undefined ? NOTHING : { edits: [{ path: [...path, items.length], value }] };
};

// A new item in front of one that was drawn. That one and all after it move down.
export const inserting = (drawn, item) => (data, locate) => {
  const path = locate(drawn);
  if (!path) return NOTHING;
  const [list, depth] = [path.slice(0, -1), path.length - 1];
  const move = (other) => (startsWith(other, list) && other[depth] >= path[depth] ? other.with(depth, other[depth] + 1) : other);
  return { edits: [{ path: list, value: heldAt(data, list).toSpliced(path[depth], 0, item) }], move };
};

// One more of an item that was drawn alone.
export const doubling = (drawn) => (data, locate) => {
  const path = whole(drawn, locate);
  const present = path && heldAt(data, path);
  if (present === null) return NOTHING;
  if (Array.isArray(present)) return { edits: [{ path: [...path, present.length], value: present.at(-1) }] };
  return { edits: [{ path, value: [present, present] }], move: afterListing(path) };
};
