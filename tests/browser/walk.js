// In the page: does what a user could, at random, and reports what is on screen after each action.

window.walk = async (root, seed, length, samples) => {
  const { model, panes } = root.player;
  let state = seed;
  const pick = (items) => {
    state = (state * 48271) % 2147483647;
    return items[state % items.length];
  };
  const all = (selector) => [...root.querySelectorAll(selector)].filter((one) => one.checkVisibility());
  const nameOf = (one) => one.ariaLabel ?? (one.textContent || one.className);
  const frame = () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)));

  const press = (keys) => () => {
    const key = pick(keys);
    document.activeElement.blur();
    root.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true }));
    return `press ${key}`;
  };
  const click = (selector) => () => {
    const one = pick(all(selector));
    one?.click();
    return `click ${one && nameOf(one)}`;
  };
  const choose = (label, values) => () => {
    const list = pick(all(`select[aria-label="${label}"]`));
    if (!list?.options.length || values?.length === 0) return `no ${label}`;
    list.value = pick(values ?? [...list.options].map(({ value }) => value));
    list.dispatchEvent(new Event("change"));
    return `${label} ${list.value}`;
  };
  const chooseMode = (menuName) => () => {
    const menu = all("header button").find((one) => one.textContent === menuName);
    menu?.click();
    return click(".menu [aria-pressed]")();
  };
  const clickGraph = () => {
    const { graph } = model.playback;
    const snake = pick([...(model.snapshot?.moves ?? []), ...(model.snapshot?.snakes ?? [])]);
    const vertex = pick([...graph.vertices.keys()]);
    const arc = pick([...graph.arcs.keys()]);
    const subjects = [
      ["vertex", vertex],
      ["arc", arc],
      ["snake", snake?.name],
      ["snake", snake?.name],
    ];
    const [kind, id] = pick(subjects);
    if (id !== undefined) panes.graphView.onClick({ kind, id }, { x: 0, y: 0 });
    const field = root.querySelector(".inspector:not([hidden]) input");
    if (field) {
      field.value = kind === "arc" ? pick(["-4", "0", "3"]) : `v${state % 1000}`;
      field.dispatchEvent(new KeyboardEvent("keydown", { key: "Enter" }));
    }
    return `choose ${kind} ${id}`;
  };
  const shrink = async () => {
    const snake = pick(model.snapshot?.moves ?? []);
    if (snake) panes.graphView.onClick({ kind: "snake", id: snake.name }, { x: 0, y: 0 });
    await model.playback.loader.settled();
    return click('.panel [data-key="shrink"]')();
  };
  const actions = [
    ...Array(4).fill(press(["ArrowRight", "ArrowRight", "ArrowRight", "ArrowLeft", "ArrowDown", "Home", "End", "]"])),
    ...Array(3).fill(press(["i", "i", "c", "q", "e", "Escape"])),
    press(["t", "h", "+", "-", "f", "1", "p"]),
    ...Array(2).fill(click(".rail button")),
    ...Array(2).fill(clickGraph),
    click(".panel .body button"),
    ...Array(2).fill(shrink),
    click('.mode-bar button, .narration button, [aria-label="Undo"], [aria-label="Redo"]'),
    chooseMode("Learn"),
    chooseMode("Teach"),
    choose("Source"),
    () => pick([choose("Variant"), choose("Sample", samples)])(),
  ];

  /** What is left of an element inside the boxes that cut it off. */
  function boxOf(element) {
    let { left, right, top, bottom } = element.getBoundingClientRect();
    for (let parent = element.parentElement; parent !== root; parent = parent.parentElement) {
      const { overflowY, clipPath } = getComputedStyle(parent);
      if (clipPath !== "none") return null;
      if (overflowY === "visible") continue;
      const box = parent.getBoundingClientRect();
      left = Math.max(left, box.left);
      right = Math.min(right, box.right);
      top = Math.max(top, box.top);
      bottom = Math.min(bottom, box.bottom);
    }
    return getComputedStyle(element).clipPath === "none" ? { left, right, top, bottom } : null;
  }

  function covered() {
    const parts = all("button, select, input, textarea, .key, .score, .mode-bar > :is(b, span), .strip > span");
    // Fields on the graph pass under the key and the tools, as its labels do.
    const pans = (one) => one.matches(".potential-fields:not(.listed) input");
    const boxes = parts
      .map((one) => ({ name: nameOf(one), box: boxOf(one), pans: pans(one) }))
      .filter(({ box }) => box);
    const share = (a, b) =>
      Math.min(a.right, b.right) - Math.max(a.left, b.left) > 1 &&
      Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 1;
    return boxes.flatMap((a, i) =>
      boxes.slice(i + 1).flatMap((b) => (a.pans === b.pans && share(a.box, b.box) ? `${a.name} / ${b.name}` : [])),
    );
  }

  const numbersIn = ({ geometry, placement }) =>
    Object.fromEntries(
      placement.badges.flatMap((label, v) => (label ? [[geometry.graph.vertices[v], label.text]] : [])),
    );

  function screen(action) {
    const { graph, variant, step } = model.playback;
    const { placement, geometry } = panes.graphView;
    const texts = (selector) => all(selector).map((one) => one.textContent);
    const cells = (one) => [...one.rows].map((line) => [...line.cells].map((cell) => cell.textContent));
    return {
      action,
      ...{
        graph,
        variant,
        step,
        mode: root.dataset.mode,
        panel: model.switches.panel,
        at: model.mode.scene.small_step,
      },
      covered: covered(),
      exits: texts(".mode-bar .exit"),
      shown: [
        ".profile [role=slider]",
        ".potential-fields input",
        ".choices button",
        ".pane + .pane",
        ".queue",
        "[data-tool]",
      ].filter((selector) => all(selector).length),
      painted:
        JSON.stringify([geometry.graph.vertices, geometry.graph.arcs]) === JSON.stringify([graph.vertices, graph.arcs]),
      closeUp: all(".close-up").length ? numbersIn(panes.front().view) : null,
      key: panes.key.textContent,
      badges: placement.badges.map((label) => label?.text ?? null),
      tables: all(".panel table").map(cells),
      narration: texts(".narration :is(.lead, .rest)").join(" "),
      captioned: Boolean(model.caption),
      error: texts(".strip.bad").join(),
    };
  }

  const screens = [];
  while (screens.length < length) {
    const action = await pick(actions)();
    do {
      await model.playback.loader.settled();
      await frame();
    } while ((model.mode.id === "shrinking" && !model.mode.data.found) || root.querySelector("[data-moving]"));
    screens.push(screen(action));
  }
  return screens;
};
