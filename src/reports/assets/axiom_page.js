const batch = 300;
const keywords = /^(some|only|value|min|max|exactly|and|or|not|inverse|Self|Type|Domain|Range|(Sub|Equivalent|Disjoint|Inverse|Same|Different)\w*(Of|To|With|As|From|:))$/;
const longest = 600;
function highlight(parent, text) {
  for (const part of text.split(/('[^']*'|[\s()]+)/)) {
    if (keywords.test(part)) add(parent, 'span', part, 'word');
    else parent.append(part);
  }
}
function sentence(parent, number) {
  const text = data.axioms[number];
  const span = add(parent, 'span');
  if (text.length <= longest) return highlight(span, text);
  highlight(span, text.slice(0, longest / 2) + '…');
  add(span, 'button', `Show all ${text.length} characters`).onclick = event => {
    event.preventDefault();
    span.replaceChildren();
    highlight(span, text);
  };
}
function showEntry(parent, [axiom, tag, sources]) {
  const box = add(parent, sources.length ? 'details' : 'div', '', 'entry');
  const line = sources.length ? add(box, 'summary') : box;
  sentence(line, axiom);
  if (tag) add(line, 'span', tag, 'tag');
  box.addEventListener('toggle', () => {
    const list = add(box, 'ul');
    for (const source of sources) sentence(add(list, 'li'), source);
  }, {once: true});
}
function showSection(main, section, matches) {
  const rows = [];
  for (const [heading, entries] of section.groups) {
    for (const entry of entries) if (matches(heading, entry)) rows.push([heading, entry]);
  }
  const element = add(main, 'section');
  const count = rows.length === section.size ? rows.length : `${rows.length} of ${section.size}`;
  add(element, 'h2', `${section.title} (${count})`);
  if (section.note) add(element, 'p', section.note, 'dim');
  const body = add(element, 'div');
  const more = add(element, 'button');
  let shown = 0;
  more.onclick = () => {
    for (const end = Math.min(shown + batch, rows.length); shown < end; ++shown) {
      if (shown === 0 || rows[shown][0] !== rows[shown - 1][0]) add(body, 'h3', rows[shown][0]);
      showEntry(body, rows[shown][1]);
    }
    more.textContent = `Show more (${rows.length - shown} left)`;
    more.hidden = shown === rows.length;
  };
  more.onclick();
}
const search = document.getElementById('search');
const lowered = data.axioms.map(text => text.toLowerCase());
function show() {
  const words = search.value.toLowerCase().split(/\s+/).filter(Boolean);
  const matches = (heading, [axiom, tag]) =>
      words.every(word => lowered[axiom].includes(word) || tag === word || heading.toLowerCase().includes(word));
  const main = document.querySelector('main');
  main.replaceChildren();
  for (const section of data.sections) showSection(main, section, matches);
}
search.value = new URLSearchParams(location.hash.slice(1)).get('search') ?? '';
search.oninput = show;
show();
