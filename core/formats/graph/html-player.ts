/**
 * The script of an exported page. It is text, since it must run as it stands in any browser, and it
 * writes the user's words only through `textContent`.
 */
export const PLAYER_SCRIPT = `
const byId = (id) => document.getElementById(id);
const { nodes, edges } = JSON.parse(byId('graph').textContent);
const leaving = (id) => edges.filter(({ from }) => from === id);
let walk = [];
let choice;
let timer;

const here = () => (walk.length > 0 ? walk[walk.length - 1].to : 0);

function show() {
  const node = nodes.find(({ id }) => id === here());
  const ahead = leaving(node.id);
  if (!ahead.includes(choice)) choice = ahead.find(({ excluded }) => !excluded) || ahead[0];
  for (const lit of document.querySelectorAll('.taken, .current')) lit.removeAttribute('class');
  for (const edge of walk) byId('e' + edges.indexOf(edge)).setAttribute('class', 'taken');
  byId('n' + node.id).setAttribute('class', 'current');
  byId('n' + node.id).scrollIntoView({ block: 'center', inline: 'center' });
  for (const part of ['heading', 'state', 'values']) byId(part).textContent = node[part];
  byId('count').textContent = 'Step ' + walk.length;
  byId('play').textContent = timer ? 'Pause' : 'Play';
  byId('branches').replaceChildren(
    ...(ahead.length > 1 ? ahead : []).map((edge) => {
      const button = document.createElement('button');
      button.textContent = edge.words;
      button.setAttribute('aria-pressed', edge === choice);
      button.onclick = byHand(() => walk.push(edge));
      return button;
    }),
  );
}

function byHand(action) {
  return () => {
    timer = clearInterval(timer);
    action();
    show();
  };
}

/** Left to play, it takes each branch of a measurement with that branch's probability. */
function roll() {
  const open = leaving(here()).filter((edge) => edge.redex === choice.redex && !edge.excluded);
  let draw = Math.random() * open.reduce((sum, { probability }) => sum + probability, 0);
  walk.push(open.find(({ probability }) => (draw -= probability) < 0) || choice);
  if (leaving(here()).length === 0) timer = clearInterval(timer);
  show();
}

function play() {
  if (timer || edges.length === 0) return byHand(() => {})();
  if (!choice) walk = [];
  timer = setInterval(roll, 1200);
  show();
}

function turn(by) {
  const ahead = leaving(here());
  if (ahead.length > 1) choice = ahead[(ahead.indexOf(choice) + by + ahead.length) % ahead.length];
  else if (by < 0) walk.pop();
  else if (choice) walk.push(choice);
}

function goTo(id) {
  walk = [];
  for (let edge; (edge = edges.find(({ to }) => to === id)); id = edge.from) walk.unshift(edge);
}

const forward = (byId('forward').onclick = byHand(() => choice && walk.push(choice)));
const back = (byId('back').onclick = byHand(() => walk.pop()));
const restart = (byId('restart').onclick = byHand(() => (walk = [])));
byId('play').onclick = play;
for (const { id } of nodes) byId('n' + id).onclick = byHand(() => goTo(id));

const keys = {
  ArrowRight: forward,
  PageDown: forward,
  ArrowLeft: back,
  PageUp: back,
  ArrowDown: byHand(() => turn(1)),
  ArrowUp: byHand(() => turn(-1)),
  Home: restart,
  ' ': play,
};
addEventListener('keydown', (event) => {
  const own = event.key === ' ' && event.target.matches('button');
  if (!keys[event.key] || own || event.altKey || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  keys[event.key]();
});
show();
`;
