import { type KeyboardEvent, type ReactElement, type ReactNode, useId } from "react";

interface TabsProps<Id extends string> {
  /** Names the list for screen readers. */
  label: string;
  tabs: readonly { id: Id; label: ReactNode }[];
  value: Id;
  onChange(id: Id): void;
  /** The chosen tab's panel. */
  children?: ReactNode;
}

/** Arrow keys, Home and End move between the tabs. */
export function Tabs<Id extends string>({ label, tabs, value, onChange, children }: TabsProps<Id>): ReactElement {
  const own = useId();
  const at = Math.max(
    0,
    tabs.findIndex(({ id }) => id === value),
  );

  function move(event: KeyboardEvent): void {
    const steps: Record<string, number> = { ArrowRight: at + 1, ArrowLeft: at - 1, Home: 0, End: -1 };
    const to = steps[event.key];
    const tab = to === undefined ? undefined : tabs.at(to % tabs.length);
    if (!tab) return;
    event.preventDefault();
    onChange(tab.id);
    document.getElementById(`${own}-${tabs.indexOf(tab)}`)?.focus();
  }

  return (
    <div className="tabs">
      <div className="tabs-list" role="tablist" aria-label={label} onKeyDown={move}>
        {tabs.map((tab, index) => (
          <button
            key={tab.id}
            id={`${own}-${index}`}
            type="button"
            role="tab"
            aria-selected={index === at}
            aria-controls={children ? own : undefined}
            tabIndex={index === at ? 0 : -1}
            onClick={() => onChange(tab.id)}
          >
            {tab.label}
          </button>
        ))}
      </div>
      {children && (
        <div id={own} role="tabpanel" aria-labelledby={`${own}-${at}`}>
          {children}
        </div>
      )}
    </div>
  );
}
