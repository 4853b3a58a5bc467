import { type ReactElement, useMemo, useState } from "react";
import { Button, Card, Empty, Failure, Page, Spinner, useLoad } from "../../kit/index.js";
import { hrefOf, useConsole, useRoute } from "../../shell/context.js";
import { useMessages } from "../messages.js";
import type { Trust } from "../proofs/trust.js";
import { TrustNotice } from "../proofs/trust-notice.js";
import { type Filters, filtersIn, findsEvents } from "./filters.js";
import { fetchPage } from "./found.js";
import { Results } from "./results.js";
import { SearchForm } from "./search-form.js";

export function SearchPage({ trust }: { trust: Trust }): ReactElement {
  const { client } = useConsole();
  const { query, go } = useRoute();
  const text = useMessages();
  const filters = useMemo(() => filtersIn(query), [query]);
  const [round, setRound] = useState(0);
  const { data: first, error } = useLoad(() => fetchPage(client, filters), [client, filters, round]);
  const refresh = (): void => setRound(round + 1);

  function search(wanted: Filters): void {
    go("trails", wanted);
    refresh();
  }

  const nothing =
    Object.keys(filters).length > 0 ? (
      <Empty icon="search" title={text.noMatches}>
        {text.noMatchesHelp} {text.searchHint}
      </Empty>
    ) : (
      <Empty icon="trails" title={text.noTrails}>
        <p>{text.noTrailsHelp}</p>
        <a className="button" href={hrefOf([])}>
          {text.toPlayground}
        </a>
      </Empty>
    );
  const again = (
    <Button small icon="refresh" onClick={refresh}>
      {text.refresh}
    </Button>
  );
  return (
    <Page className="trail-page" title={text.title} description={text.description}>
      <TrustNotice trust={trust} />
      <Card>
        <SearchForm filters={filters} onSearch={search} />
      </Card>
      {error === undefined ? (
        <Card flush className="trail-fill" title={findsEvents(filters) ? text.matches : text.recent} actions={again}>
          {!first && <Spinner />}
          {first && (first.rows.length === 0 ? nothing : <Results filters={filters} first={first} />)}
        </Card>
      ) : (
        <Failure error={error} retry={refresh} />
      )}
    </Page>
  );
}
