import { type ReactElement, Suspense, useEffect, useRef } from "react";
import { Button, Icon, Spinner } from "../kit/index.js";
import { Boundary } from "./boundary.js";
import { hrefOf, useConsole, useRoute } from "./context.js";
import { signOut } from "./key.js";
import mark from "./mark.svg";
import { Preferences } from "./preferences.js";
import { Crashed, NotFound, SCREENS, type Screen, Unreachable, useTitle } from "./screens.js";
import { useWords } from "./words.js";

function Sidebar({ current, skip }: { current: Screen | undefined; skip(): void }): ReactElement {
  const words = useWords();
  const { token } = useConsole();
  return (
    <header className="shell-side">
      {/* biome-ignore lint/a11y/useValidAnchor: a skip link is a link, but following it would replace the route */}
      <a
        className="button shell-skip"
        href="#content"
        onClick={(event) => {
          event.preventDefault();
          skip();
        }}
      >
        {words.skip}
      </a>
      <a className="shell-brand" href="#/">
        <img src={mark} alt="" width={26} height={26} />
        <span>EarthCloud</span>
      </a>
      <nav className="shell-nav" aria-label={words.screens}>
        {SCREENS.map(({ name }) => (
          <a
            key={name}
            href={hrefOf(name === "playground" ? [] : [name])}
            aria-current={name === current?.name ? "page" : undefined}
          >
            <Icon name={name} size={18} />
            {words[name]}
          </a>
        ))}
      </nav>
      {token && (
        <Button className="shell-sign-out" kind="quiet" icon="sign-out" onClick={signOut}>
          <span>{words.signOut}</span>
        </Button>
      )}
      <Preferences />
    </header>
  );
}

/** The navigation, and beside it the screen that the route names. */
export function Frame({ unreachable }: { unreachable: boolean }): ReactElement {
  const words = useWords();
  const { path } = useRoute();
  const [name = "playground"] = path;
  const screen = SCREENS.find((each) => each.name === name);
  const View = screen?.View ?? NotFound;
  const title = words[screen?.name ?? "notFound"];
  useTitle(title);

  const main = useRef<HTMLElement>(null);
  const place = hrefOf(path);
  const shown = useRef({ name, place });
  useEffect(() => {
    const last = shown.current;
    shown.current = { name, place };
    if (last.place === place) return;
    if (last.name !== name) scrollTo(0, 0);
    // A screen that still holds the focus, or has just placed it, knows better.
    if (!main.current?.contains(document.activeElement)) main.current?.focus({ preventScroll: true });
  }, [name, place]);

  return (
    <div className="shell">
      <Sidebar current={screen} skip={() => main.current?.focus()} />
      <main id="content" className="shell-main" ref={main} tabIndex={-1} aria-label={title}>
        <Boundary key={name} place={place} fallback={(error) => <Crashed title={title} error={error} />}>
          <Suspense fallback={<Spinner />}>
            <View />
          </Suspense>
        </Boundary>
        <div className="shell-toast">{unreachable && <Unreachable />}</div>
      </main>
    </div>
  );
}
