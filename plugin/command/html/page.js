// Shows the data that findings.h and listing.h describe. Text enters the page only as text nodes.
'use strict';

const CONTEXT_LINES = 3; // around each event
const SHORTEST_FOLD = 3;
const LINES_PER_UNFOLD = 200;
const ROWS_PER_BATCH = 200;
const TAB_WIDTH = 8;

const byId = id => document.getElementById(id);
const report = JSON.parse(byId('report').textContent);
const sources = new Map();

let listed = []; // the findings that pass the filter, in order
let selected = null;
let steps = []; // the elements of the selected finding's steps
let stepIndex = 0;

// Control characters would be unseen, and those for bidirectional text would reorder the code.
function visible(text) {
  return text.replace(/[^\P{Cc}\t]|\p{Bidi_Control}/gu, character =>
    character < ' ' ? String.fromCharCode(0x2400 + character.charCodeAt(0)) : '\ufffd');
}

function element(tag, className, ...children) {
  const made = document.createElement(tag);
  if (className)
    made.className = className;
  for (const child of children)
    made.append(typeof child === 'string' ? visible(child) : child);
  return made;
}

function counted(count, noun) {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}

function fileName(place) {
  return report.files[place.file] || 'unknown file';
}

function placeName(place) {
  return fileName(place) + (place.line ? `:${place.line}` : '');
}

function sourceOf(file) {
  if (!sources.has(file))
    sources.set(file, file < 0 ? {problem: 'the compiler names no file'}
      : JSON.parse(byId(`source-${file}`).textContent));
  return sources.get(file);
}

// Lines of source

// The columns of a line that an extent covers, from the first up to, and without, the last.
function columnsOn(line, extent) {
  if (line < extent.line || line > (extent.endLine || extent.line))
    return [0, 0];
  return [line === extent.line ? extent.column : 1,
    line < extent.endLine ? Infinity : extent.endColumn || extent.column + 1];
}

// Splits the pieces wherever a mark, {className, columns}, starts or ends.
function codeElement(pieces, marks) {
  const code = element('code');
  const borders = marks.flatMap(mark => mark.columns);
  let column = 1;
  for (const piece of pieces) {
    const [style, ...characters] = piece;
    const start = column;
    const end = start + characters.length;
    while (column < end) {
      const next = Math.min(end, ...borders.filter(border => border > column));
      const active = marks.filter(({columns}) => columns[0] <= column && column < columns[1]);
      code.append(element('span', [style, ...active.map(mark => mark.className)].join(' ').trim(),
        characters.slice(column - start, next - start).join('')));
      column = next;
    }
  }
  return code;
}

function indentOf(text) {
  return [...text.match(/^[ \t]*/)[0]].reduce(
    (width, blank) => width + (blank === '\t' ? TAB_WIDTH - width % TAB_WIDTH : 1), 0);
}

function eventElement(event, indent, prefix = '') {
  const made = element('div', `event ${event.kind}`,
    element('p', '', element('b', '', String(event.number || 'note')), prefix + event.text));
  made.style.setProperty('--indent', indent);
  if (event.number) {
    steps[event.number - 1] = made;
    made.firstChild.onclick = () => selectStep(event.number - 1);
  }
  return made;
}

function lineElements(excerpt, line) {
  const events = excerpt.events.filter(event => event.line === line);
  const code = codeElement(sourceOf(excerpt.file).lines[line - 1], [
    ...events.filter(event => !event.isDeadCode)
      .map(event => ({className: `marked ${event.kind}`, columns: columnsOn(line, event)})),
    ...excerpt.skips.map(extent => ({className: 'skipped', columns: columnsOn(line, extent)})),
  ]);
  const row = element('div', 'line', code);
  row.dataset.line = line;
  return [row, ...events.map(event => eventElement(event, indentOf(code.textContent)))];
}

function linesElement(excerpt, first, last) {
  const lines = document.createDocumentFragment();
  for (let line = first; line <= last; line++)
    lines.append(...lineElements(excerpt, line));
  return lines;
}

// A long fold opens in parts, from the side that touches the code on show.
function foldElement(excerpt, first, last) {
  if (last - first + 1 < SHORTEST_FOLD)
    return linesElement(excerpt, first, last);
  const fold = element('button', 'fold', `⋯ ${counted(last - first + 1, 'line')}`);
  fold.onclick = () => {
    if (first === 1) {
      const start = Math.max(first, last - LINES_PER_UNFOLD + 1);
      const below = fold.nextSibling;
      const top = below.getBoundingClientRect().top;
      fold.replaceWith(foldElement(excerpt, first, start - 1), linesElement(excerpt, start, last));
      byId('path').scrollBy(0, below.getBoundingClientRect().top - top);
    } else {
      const end = Math.min(last, first + LINES_PER_UNFOLD - 1);
      fold.replaceWith(linesElement(excerpt, first, end), foldElement(excerpt, end + 1, last));
    }
  };
  return fold;
}

// The lines around one, as far as a brace in the first column, which ends a function.
function contextOf(lines, line) {
  const endsFunction = number => /^ \}/.test(lines[number - 1][0] || '');
  let first = line;
  let last = line;
  while (first > Math.max(1, line - CONTEXT_LINES) && !endsFunction(first - 1))
    first--;
  while (last < Math.min(lines.length, line + CONTEXT_LINES) && !endsFunction(last))
    last++;
  return [first, last];
}

function excerptElement(excerpt) {
  const {lines = [], problem} = sourceOf(excerpt.file);
  const section = element('section', 'excerpt', element('h3', '', fileName(excerpt)));
  section.style.setProperty('--depth', excerpt.depth);
  const isInSource = event => event.line >= 1 && event.line <= lines.length;
  const anchors = excerpt.events.filter(isInSource).map(event => event.line);
  if (anchors.length) {
    anchors.push(...excerpt.skips.map(extent => extent.line));
    let next = 1;
    for (const line of anchors.sort((a, b) => a - b)) {
      const [start, end] = contextOf(lines, line);
      const first = Math.max(next, start);
      const last = Math.max(next - 1, end);
      section.append(foldElement(excerpt, next, first - 1), linesElement(excerpt, first, last));
      next = last + 1;
    }
    section.append(foldElement(excerpt, next, lines.length));
  }
  const strays = excerpt.events.filter(event => !isInSource(event));
  if (strays.length)
    section.append(
      element('p', 'problem', `The source cannot be shown: ${problem || 'it has no such line'}.`),
      ...strays.map(event => eventElement(event, 0, event.line ? `line ${event.line}: ` : '')));
  return section;
}

// One finding

function isDeclaration(event) {
  return event.text.endsWith(' is declared here');
}

// The path is cut wherever it enters a call, returns, or moves to another file.
function excerptsOf(finding) {
  const path = finding.steps.length ? finding.steps : [finding.place];
  const excerpts = [];
  const calls = []; // by depth: what each call under way skips, in each file
  path.forEach((step, index) => {
    const {file, depth} = step;
    let excerpt = excerpts[excerpts.length - 1];
    if (!excerpt || excerpt.file !== file || excerpt.depth !== depth) {
      calls.length = depth + 1;
      const call = calls[depth] = calls[depth] || {};
      excerpt = {file, depth, events: [], skips: call[file] = call[file] || []};
      excerpts.push(excerpt);
    }
    excerpt.events.push({...step, number: index + 1, kind: index + 1 < path.length ? '' : 'fault'});
    // A loop may come back to run what it skipped.
    const isVisited = ({line, endLine}) => path.some(other => other.file === file &&
      other.line !== step.line && line <= other.line && other.line <= endLine && !isDeclaration(other));
    if (step.skips && !isVisited(step.skips))
      excerpt.skips.push(step.skips);
  });
  const isShownByStep = note => isDeclaration(note) &&
    path.some(step => step.file === note.file && step.line === note.line);
  for (const note of finding.notes.filter(note => !isShownByStep(note)))
    addNote(excerpts, note);
  return excerpts;
}

function addNote(excerpts, note) {
  const distance = excerpt => Math.min(...excerpt.events.map(({line}) => Math.abs(line - note.line)));
  let [nearest] = excerpts.filter(({file}) => file === note.file)
    .sort((a, b) => distance(a) - distance(b));
  if (!nearest)
    excerpts.push(nearest = {file: note.file, depth: 0, events: [], skips: []});
  nearest.events.push({...note, kind: 'note', isDeadCode: Boolean(note.skips)});
  if (note.skips)
    nearest.skips.push(note.skips);
}

function selectStep(index) {
  if (!steps[index])
    return;
  steps[stepIndex].removeAttribute('aria-current');
  stepIndex = index;
  steps[index].setAttribute('aria-current', 'step');
  byId('position').textContent = `Step ${index + 1} of ${steps.length}`;
  byId('previous').disabled = index === 0;
  byId('next').disabled = index === steps.length - 1;
  const view = byId('path').getBoundingClientRect();
  const step = steps[index].getBoundingClientRect();
  if (step.top < view.top + step.height || step.bottom > view.bottom - step.height)
    steps[index].scrollIntoView({block: 'center'});
}

function showFinding(finding) {
  steps = [];
  stepIndex = 0;
  byId('heading').hidden = !finding;
  if (!finding) {
    byId('path').replaceChildren(element('p', 'empty',
      report.findings.length ? 'No finding passes the filter.' : 'No findings.'));
    return;
  }
  const {cwe, description, help} = report.checks[finding.check] || {};
  byId('message').textContent = visible(finding.place.text);
  byId('facts').replaceChildren(...[
    finding.level === 'error' && element('span', 'tag error', 'error'),
    element('span', 'tag', finding.check),
    cwe && element('span', 'tag', `CWE-${cwe}`),
    visible(placeName(finding.place) + (finding.function && `, in ${finding.function}`)),
  ].filter(Boolean));
  byId('path').replaceChildren(...excerptsOf(finding).map(excerptElement),
    ...[description, help].filter(Boolean).map(text => element('p', 'advice', text)));
  byId('path').scrollTop = 0;
  selectStep(0);
}

// The list

const compareText = new Intl.Collator('en', {numeric: true}).compare;
const byFile = (a, b) => compareText(fileName(a.place), fileName(b.place)) ||
  a.place.line - b.place.line || a.place.column - b.place.column;
const orders = {
  file: byFile,
  check: (a, b) => compareText(a.check, b.check) || byFile(a, b),
  steps: (a, b) => a.steps.length - b.steps.length || byFile(a, b),
};

function rowElement(finding) {
  const link = element('a', '', finding.place.text, element('small', '',
    element('span', '', placeName(finding.place)), element('span', '', finding.check)));
  link.href = finding.anchor;
  return element('li', '', link);
}

// Rows are made as they are needed, so that a long list costs no more than a short one.
function extendList(length) {
  const list = byId('list');
  for (const finding of listed.slice(list.childElementCount, length))
    list.append(rowElement(finding));
}

function select(finding) {
  const old = byId('list').querySelector('[aria-current]');
  if (old)
    old.removeAttribute('aria-current');
  if (finding) {
    const index = listed.indexOf(finding);
    extendList(index + ROWS_PER_BATCH);
    const link = byId('list').children[index].firstChild;
    link.setAttribute('aria-current', 'true');
    link.scrollIntoView({block: 'nearest'});
  }
  if (finding !== selected)
    showFinding(finding);
  selected = finding;
}

function applyFilter(wanted) {
  const words = byId('filter').value.toLowerCase().split(/\s+/).filter(word => word && word !== '-');
  const check = byId('check').value;
  listed = report.findings.filter(finding => (!check || finding.check === check) &&
    words.every(word => word[0] === '-' && word[1] !== '>' ? !finding.words.includes(word.slice(1))
      : finding.words.includes(word))).sort(orders[byId('order').value]);
  const total = counted(report.findings.length, 'finding');
  byId('count').textContent =
    listed.length < report.findings.length ? `${listed.length.toLocaleString('en')} of ${total}` : total;
  byId('list').replaceChildren();
  select(listed.includes(wanted) ? wanted : listed[0]);
}

function findingInAddress() {
  return report.findings.find(finding => finding.anchor === location.hash);
}

function followAddress() {
  const finding = findingInAddress() || listed[0];
  if (finding && !listed.includes(finding)) {
    byId('filter').value = byId('check').value = '';
    applyFilter(finding);
  }
  select(finding);
}

function recordAddress() {
  if (selected)
    history.replaceState(null, '', selected.anchor);
}

function moveInList(distance) {
  select(listed[listed.indexOf(selected) + distance] || selected);
  recordAddress();
}

const keys = new Map([
  ['j', () => moveInList(1)],
  ['k', () => moveInList(-1)],
  ['n', () => selectStep(stepIndex + 1)],
  ['p', () => selectStep(stepIndex - 1)],
  ['ArrowRight', () => selectStep(stepIndex + 1)],
  ['ArrowLeft', () => selectStep(stepIndex - 1)],
  ['/', () => byId('filter').select()],
]);

function onKey(event) {
  if (event.target === byId('filter')) {
    if (event.key === 'Enter' || event.key === 'Escape')
      byId('path').focus();
  } else if (keys.has(event.key) && !event.ctrlKey && !event.altKey && !event.metaKey) {
    event.preventDefault();
    keys.get(event.key)();
  }
}

function start() {
  const uses = new Map();
  const totals = new Map();
  for (const finding of report.findings) {
    // A fingerprint outlasts edits, so a link still holds in the next report.
    const id = encodeURIComponent(finding.id || 'finding');
    uses.set(id, (uses.get(id) || 0) + 1);
    finding.anchor = uses.get(id) > 1 ? `#${id}-${uses.get(id)}` : `#${id}`;
    finding.words = [placeName(finding.place), finding.function, finding.check, finding.place.text]
      .join(' ').toLowerCase();
    totals.set(finding.check, (totals.get(finding.check) || 0) + 1);
  }
  byId('check').append(new Option('All checks', ''),
    ...[...totals.keys()].sort().map(check => new Option(`${check} (${totals.get(check)})`, check)));
  document.title = `dfa ${report.version}: ${counted(report.findings.length, 'finding')}`;

  byId('filter').oninput = byId('check').onchange = () => {
    applyFilter(selected);
    recordAddress();
  };
  byId('order').onchange = () => {
    applyFilter();
    recordAddress();
  };
  byId('previous').onclick = keys.get('p');
  byId('next').onclick = keys.get('n');
  byId('list').onscroll = ({target}) => {
    if (target.scrollTop + 2 * target.clientHeight > target.scrollHeight)
      extendList(target.childElementCount + ROWS_PER_BATCH);
  };
  document.onkeydown = onKey;
  window.onhashchange = followAddress;
  applyFilter(findingInAddress());
  byId('path').focus();
}

start();
