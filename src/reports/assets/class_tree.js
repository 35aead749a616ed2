// A class with two parents is shown under both, so a branch becomes elements only when it is opened.
const classes = data.tree.map(([label, id, parents, facts]) => ({label, id, parents, facts, children: []}));
for (const child of [...classes].sort((one, other) => one.label.localeCompare(other.label))) {
  for (const [parent, edge] of child.parents) classes[parent].children.push([child, edge]);
}
function showSources(row, node, sources) {
  const list = add(node, 'ul', '', 'why');
  list.hidden = true;
  const button = add(row, 'button', 'new parent: why?', 'tag');
  button.onclick = () => {
    if (!list.firstChild) for (const source of sources) sentence(add(list, 'li'), source);
    list.hidden = !list.hidden;
  };
}
function showClass(parent, shown, edge, isWanted, queue) {
  const node = add(parent, 'div', '', 'node');
  const row = add(node, 'div', '', 'row');
  const children = shown.children.filter(([child]) => isWanted(child));
  const fold = add(row, 'button', children.length ? '▸' : '·', 'fold');
  fold.disabled = children.length === 0;
  fold.ariaLabel = 'Subclasses';
  add(row, 'b', shown.label);
  if (shown.id !== shown.label) add(row, 'span', shown.id, 'id');
  if (edge && edge[1]) showSources(row, node, edge[2]);
  for (const fact of shown.facts) showEntry(node, fact);
  const below = add(node, 'div');
  below.hidden = true;
  const toggle = later => {
    if (!below.firstChild) for (const [child, step] of children) showClass(below, child, step, isWanted, later);
    below.hidden = !below.hidden;
    fold.textContent = below.hidden ? '▸' : '▾';
  };
  fold.onclick = () => toggle([]);
  if (children.length) queue.push([toggle, children.length]);
}
function showTree() {
  const words = search.value.toLowerCase().split(/\s+/).filter(Boolean);
  const matches = shown => words.every(word => `${shown.label} ${shown.id}`.toLowerCase().includes(word));
  const wanted = new Set(classes.filter(matches));
  const count = wanted.size === classes.length ? wanted.size : `${wanted.size} of ${classes.length}`;
  for (const shown of wanted) for (const [parent] of shown.parents) wanted.add(classes[parent]);
  const section = document.createElement('section');
  section.className = 'tree';
  add(section, 'h2', `Tree (${count})`);
  add(section, 'p', 'What is marked as new opens to show the input axioms behind it.', 'dim');
  const queue = [];
  const roots = [...wanted].filter(shown => shown.parents.length === 0);
  for (const root of roots.sort((one, other) => one.label.localeCompare(other.label))) {
    showClass(section, root, null, shown => wanted.has(shown), queue);
  }
  let rows = roots.length;
  for (const [toggle, size] of queue) {
    if (rows + size > batch) continue;
    rows += size;
    toggle(queue);
  }
  document.querySelector('main').prepend(section);
}
search.oninput = () => {
  show();
  showTree();
};
showTree();
