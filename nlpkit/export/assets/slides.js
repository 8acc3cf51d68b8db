// Shows one slide at a time on a 1280 × 720 stage. A slide that holds too much is continued on
// another, and each is then drawn as large as will fit.

const LARGEST = 1.5, COMFORTABLE = 1.05, SMALLEST = 0.2, LISTING_LINES = 28;
const deck = document.getElementById("deck"), stage = deck.querySelector("main");
const slides = stage.children;
let current = 0;

function scale(slide, factor) {
  slide.dataset.scale = factor;
  slide.style.width = `${stage.clientWidth / factor}px`;
  slide.style.transform = `scale(${factor})`;
}

const tooTall = (slide) => slide.offsetHeight * slide.dataset.scale > stage.clientHeight;
const tooWide = (slide) =>
  [slide, ...slide.querySelectorAll(".scroll, pre, math[display]")].some(
    (part) => part.scrollWidth > part.clientWidth + 2,
  );

// A slide only ever shrinks while it is stepped through, so the picture does not pulse.
function shrinkToFit(slide) {
  while ((tooTall(slide) || tooWide(slide)) && slide.dataset.scale > SMALLEST) {
    scale(slide, slide.dataset.scale * 0.95);
  }
}

function fit(slide) {
  scale(slide, LARGEST);
  for (const { player } of slide.querySelectorAll(".player")) {
    for (const step of [player.last, player.last - 1, player.last >> 1, player.step]) player.paint(step);
  }
  shrinkToFit(slide);
}

// A long listing becomes several cells, divided at blank lines where there are any.
function divideListing(listing) {
  const lines = listing.innerHTML.trimEnd().split("\n");
  if (lines.length <= LISTING_LINES) return;
  const even = Math.ceil(lines.length / Math.ceil(lines.length / LISTING_LINES));
  const blank = lines.lastIndexOf("", LISTING_LINES), cut = blank > 6 ? blank : even;
  const rest = element("pre", { className: "listing", innerHTML: lines.slice(cut).join("\n") });
  listing.innerHTML = lines.slice(0, cut).join("\n");
  listing.closest(".cell").after(element("div", { className: "cell" }, element("div", { className: "nk" }, rest)));
  divideListing(rest);
}

function continueOverflow(slide, heading) {
  const cells = [...slide.querySelectorAll(".cell")], moved = [];
  const isOnlyAHeading = (cell) => cell.querySelector(".prose > :is(h1, h2, h3):only-child");
  slide.classList.add("shown");
  scale(slide, COMFORTABLE);
  while (tooTall(slide) && cells.length > 1 && !isOnlyAHeading(cells.at(-2))) {
    moved.unshift(cells.pop());
    moved[0].remove();
  }
  slide.classList.remove("shown");
  if (moved.length) slide.after(element("section", {}, ...moved));
  if (heading && !slide.querySelector("h1, h2")) slide.prepend(element("p", { className: "continued" }, heading));
}

function show(number, { whole = false } = {}) {
  slides[current].classList.remove("shown");
  current = Math.max(0, Math.min(slides.length - 1, number));
  const slide = slides[current];
  slide.classList.add("shown");
  slide.querySelectorAll(".fragment:not(.cell:first-of-type)").forEach((first) => {
    for (let cell = first; cell; cell = cell.nextElementSibling) cell.classList.toggle("waiting", !whole);
  });
  fit(slide);
  deck.querySelector("footer output").value = `${current + 1} / ${slides.length}`;
  history.replaceState(null, "", `#${current + 1}`);
}

function move(by) {
  let cell = by > 0 && slides[current].querySelector(".waiting");
  if (!cell) return slides[current + by] && show(current + by, { whole: by < 0 });
  do cell.classList.remove("waiting");
  while ((cell = cell.nextElementSibling) && !cell.matches(".fragment"));
}

function step(by) {
  const player = slides[current].querySelector(".cell:not(.waiting) .player")?.player;
  player?.go(player.step + by);
}

// The address may end in the number of a slide, or in the name of a heading.
function showAddressed() {
  const name = decodeURIComponent(location.hash.slice(1));
  const named = [...slides].indexOf(document.getElementById(name)?.closest("section"));
  show(named >= 0 ? named : (parseInt(name) || 1) - 1);
}

const KEYS = {
  ArrowRight: () => move(1), PageDown: () => move(1), " ": () => move(1),
  ArrowLeft: () => move(-1), PageUp: () => move(-1),
  ArrowDown: () => step(1), ArrowUp: () => step(-1),
  Home: () => show(0), End: () => show(slides.length - 1),
  f: () => (document.fullscreenElement ? document.exitFullscreen() : document.documentElement.requestFullscreen()),
};

function pressed(event) {
  const isTheControls = event.target.matches(event.key === " " ? "button, select, summary" : "input");
  const isPaging = event.key.startsWith("Page");
  if (event.altKey || event.ctrlKey || event.metaKey || !KEYS[event.key] || (isTheControls && !isPaging)) return;
  event.preventDefault();
  KEYS[event.key]();
}

const fillWindow = () => (deck.style.transform = `scale(${Math.min(innerWidth / 1280, innerHeight / 720)})`);

const slidesReady = (async () => {
  await Promise.all([playersReady, ...[...document.images].map((image) => image.decode().catch(() => {}))]);
  if (!slides.length) return;
  stage.querySelectorAll("figure .listing").forEach(divideListing);
  let heading = "";
  for (const slide of slides) {
    heading = slide.querySelector("h1, h2")?.textContent ?? heading;
    continueOverflow(slide, heading);
  }
  stage.addEventListener("painted", () => shrinkToFit(slides[current]));
  stage.addEventListener("toggle", () => fit(slides[current]), true);
  stage.addEventListener("loaded", () => fit(slides[current]));
  for (const button of deck.querySelectorAll("footer button")) button.onclick = () => move(Number(button.value));
  Object.assign(window, { onkeydown: pressed, onresize: fillWindow, onhashchange: showAddressed });
  fillWindow();
  showAddressed();
})();
