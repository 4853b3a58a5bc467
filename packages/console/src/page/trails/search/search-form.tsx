import { type ReactElement, useEffect, useRef, useState } from "react";
import { Button, Field } from "../../kit/index.js";
import { useMessages } from "../messages.js";
import { FILTER_NAMES, type FilterName, type Filters, filtersOfForm, isTime, toLocalInput } from "./filters.js";

export function SearchForm({
  filters,
  onSearch,
}: {
  filters: Filters;
  onSearch(filters: Filters): void;
}): ReactElement {
  const text = useMessages();
  const form = useRef<HTMLFormElement>(null);
  // Only a narrow screen folds the fields away.
  const [unfolded, setUnfolded] = useState(false);
  const address = JSON.stringify(filters);
  // biome-ignore lint/correctness/useExhaustiveDependencies: the fields go back to the address whenever it changes
  useEffect(() => form.current?.reset(), [address]);

  const field = (name: FilterName): ReactElement => (
    <Field key={name} label={text[name]} className={isTime(name) ? "trail-time" : ""}>
      {isTime(name) ? (
        <input name={name} type="datetime-local" max="9999-12-31T23:59" defaultValue={toLocalInput(filters[name])} />
      ) : (
        <input name={name} dir="auto" autoCapitalize="none" spellCheck={false} defaultValue={filters[name] ?? ""} />
      )}
    </Field>
  );
  return (
    <form
      ref={form}
      className="trail-search"
      aria-label={text.search}
      onSubmit={(event) => {
        event.preventDefault();
        onSearch(filtersOfForm(new FormData(event.currentTarget)));
      }}
    >
      <Button
        className="trail-fold"
        kind="quiet"
        icon={unfolded ? "chevron-down" : "chevron-right"}
        aria-expanded={unfolded}
        onClick={() => setUnfolded(!unfolded)}
      >
        {text.filters(Object.keys(filters).length)}
      </Button>
      {FILTER_NAMES.map(field)}
      <div className="row trail-search-actions">
        <Button type="reset" kind="quiet" onClick={() => onSearch({})}>
          {text.clear}
        </Button>
        <Button type="submit" kind="primary" icon="search">
          {text.search}
        </Button>
      </div>
    </form>
  );
}
