/** board.py fills these in. */
const [FOLDER, ...MODULES] = ["FILES"];

/**
 * Streamlit sends this with every rerun, so it only fetches the app's real files, which browsers keep.
 */
function load() {
  const folder = new URL(`${FOLDER}/`, location.href);
  // The server was upgraded under this tab. The old scripts have saved the work, and only a reload stops them.
  if (document.querySelector(`link[href*="/board/"]:not([href^="${folder}"])`)) {
    location.reload();
    return new Promise(() => {});
  }
  const link = (rel, name) =>
    document.head.appendChild(Object.assign(document.createElement("link"), { rel, href: new URL(name, folder) }));
  for (const name of MODULES) link("modulepreload", name);
  const styled = new Promise((onload, onerror) => Object.assign(link("stylesheet", "styles.css"), { onload, onerror }));
  const loaded = Promise.all([import(new URL("app/app.js", folder)), styled]);
  // A browser does not fetch a module twice, so after a failure the page is loaded again, once the server answers.
  const retry = () =>
    fetch(new URL("app/app.js", folder), { cache: "reload" }).then(
      (response) => (response.ok ? location.reload() : setTimeout(retry, 3000)),
      () => setTimeout(retry, 3000),
    );
  loaded.catch(() => setTimeout(retry, 3000));
  return loaded;
}

let loading;

export default function render(component) {
  loading ??= load();
  loading.then(
    ([app]) => app.mount(component),
    () => component.parentElement.replaceChildren("The board's files could not be loaded. Trying again…"),
  );
}
